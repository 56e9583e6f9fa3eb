// Starts the page, and sends what is dropped or pasted to the tab that it suits.
import { embedded, makeTabs, pick } from "./dom.js";
import { FONT_FILE, FontTab } from "./font.js";
import { isChinese, setLanguage } from "./language.js";
import { PictureTab } from "./picture.js";

/** Copies each template that the two tabs share into the places that name it. */
function fillInSharedParts() {
  for (let place; (place = document.querySelector("[data-part]")); ) {
    const template = pick(`#${place.getAttribute("data-part")}`, HTMLTemplateElement);
    place.replaceWith(template.content.cloneNode(true));
  }
}

/**
 * @param {(files: File[], target: Element) => void} takeFiles
 * @param {(text: string) => void} takeText
 */
function acceptDropsAndPastes(takeFiles, takeText) {
  /** @type {(event: Event, data: DataTransfer | null) => void} */
  const receive = (event, data) => {
    const { target } = event;
    if (!data || !(target instanceof Element)) return;
    if (data.files.length > 0) {
      event.preventDefault();
      takeFiles([...data.files], target);
    } else if (!target.matches("textarea, [type=text], [type=number]")) {
      event.preventDefault();
      takeText(data.getData("text/plain"));
    }
  };
  const highlight = (/** @type {boolean} */ on) => document.body.classList.toggle("dragging", on);
  addEventListener("dragover", (event) => {
    event.preventDefault();
    highlight(true);
  });
  addEventListener("dragleave", () => highlight(false));
  addEventListener("drop", (event) => {
    highlight(false);
    receive(event, event.dataTransfer);
  });
  addEventListener("paste", (event) => receive(event, event.clipboardData));
}

function start() {
  const pictureForm = pick("#picture", HTMLFormElement);
  const fontForm = pick("#font", HTMLFormElement);
  const picture = new PictureTab(pictureForm);
  const font = new FontTab(fontForm);
  const showTab = makeTabs(pick("header [role=tablist]", HTMLElement), (name) => {
    pictureForm.hidden = name !== "picture";
    fontForm.hidden = name !== "font";
  });

  acceptDropsAndPastes(
    (files, target) => {
      const arePictures = files.every(({ type }) => type.startsWith("image/"));
      if (files.some(({ name }) => FONT_FILE.test(name)) || (!fontForm.hidden && !arePictures)) {
        showTab("font");
        font.take(files, { asFonts: target.closest(".font-zone") !== null });
      } else {
        showTab("picture");
        picture.take(files);
      }
    },
    (text) => !pictureForm.hidden && picture.takeText(text),
  );
  showTab("picture");
  picture.take([new File([embedded("sample")], "sunrise.jpg", { type: "image/jpeg" })]);
}

fillInSharedParts();
setLanguage(navigator.language.startsWith("zh"));
pick("#language", HTMLElement).addEventListener("click", () => setLanguage(!isChinese()));
if (["WebAssembly", "DecompressionStream", "OffscreenCanvas"].every((name) => name in window)) {
  start();
} else {
  pick("#unsupported", HTMLElement).hidden = false;
}
