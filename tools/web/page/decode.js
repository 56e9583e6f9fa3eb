// Pictures that only the browser can read, such as SVG and WebP, become PNG for bmp2gdram.

/** The starts of PNG, JPEG, GIF and BMP. A browser would show a damaged one without a word. */
const TOOL_SIGNATURES = /^(\x89PNG|\xff\xd8|GIF8|BM)/;
/** A drawing has no size of its own worth keeping. The tool shrinks this many pixels to fit. */
const DRAWING_SIDE = 1024;

/**
 * @param {Blob} blob
 * @returns {Promise<HTMLImageElement | undefined>}
 */
export function loadImage(blob) {
  const image = new Image();
  return new Promise((resolve) => {
    const settle = (/** @type {HTMLImageElement | undefined} */ loaded) => {
      URL.revokeObjectURL(image.src);
      resolve(loaded);
    };
    image.onload = () => settle(image);
    image.onerror = () => settle(undefined);
    image.src = URL.createObjectURL(blob);
  });
}

/**
 * The first bytes of a file, a character each; none if it cannot be read, which the tool reports.
 * @param {File} file
 */
export async function startOf(file) {
  const bytes = await file
    .slice(0, 1024)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return String.fromCharCode(...new Uint8Array(bytes));
}

/**
 * The file as PNG, or undefined if it is one for the tool.
 * @param {File} file
 */
export async function decodeInBrowser(file) {
  const start = await startOf(file);
  if (TOOL_SIGNATURES.test(start)) return undefined;
  const isDrawing = file.type === "image/svg+xml" || /^\W*<[^]*\bsvg\b/.test(start);
  const image = await loadImage(isDrawing ? new Blob([file], { type: "image/svg+xml" }) : file);
  if (!image) return undefined;

  const [width, height] = [image.naturalWidth || 1, image.naturalHeight || 1];
  const scale = isDrawing ? DRAWING_SIDE / Math.max(width, height) : 1;
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  try {
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = await canvas.convertToBlob();
    return new File([png], file.name.replace(/(\.[^.]*)?$/, ".png"), png);
  } catch {
    return undefined; // Too large for a canvas.
  }
}
