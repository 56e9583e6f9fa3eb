#!/bin/sh
# Usage: pack_page.sh VERSION MODULE LICENCE...
# Prints index.html with all that it needs in place of its "pack:" comments.
set -eu

version=$1 module=$2
shift 2
web=tools/web

# Joins JavaScript modules into one scope. Each must come after those whose classes it extends or
# whose constants it reads as it loads.
join_modules() {
    awk '/^import / { importing = 1 }
        !importing { sub(/^export /, ""); print }
        /;$/ { importing = 0 }' "$@"
}

# embed ID: standard input, for embedded() in page/dom.js.
embed() {
    echo "<script id=\"$1\" type=\"text/plain\">"
    base64
    echo '</script>'
}

scripts() {
    gzip -9n <"$module" | embed module
    embed sample <"$web/sample.jpg"
    echo '<script id="worker" type="text/plain">"use strict";'
    join_modules "$web"/worker/*.js
    echo '</script><script type="module">'
    for script in "$web"/page/*.js; do
        [ "$script" = "$web/page/app.js" ] || join_modules "$script"
    done
    join_modules "$web/page/app.js"
    echo '</script>'
}

licences() {
    echo '<pre lang="en">'
    tail -n +1 "$@" | sed 's/&/\&amp;/g; s/</\&lt;/g'
    echo '</pre>'
}

while IFS= read -r line; do
    case $line in
    *'<!-- pack: style -->') printf '<style>\n%s\n</style>\n' "$(cat "$web/base.css" "$web/cards.css")" ;;
    *'<!-- pack: version -->') echo "$version" ;;
    *'<!-- pack: licences -->') licences "$@" ;;
    *'<!-- pack: scripts -->') scripts ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$web/index.html"
