# Turns a tool's --help into a man page. Set `version` with -v.

function escape(text) {
    gsub(/\\/, "\\\\e", text)
    gsub(/-/, "\\-", text)
    gsub(/'/, "\\(aq", text)
    return "\\&" text
}

function end_literal() {
    if (literal)
        print ".fi\n.RE"
    literal = 0
}

NR == 1 {
    name = $2
    usage = substr($0, length("Usage: " name) + 2)
    next
}

NR == 2 {
    sub(/\.$/, "")
    printf ".TH %s 1 \"\" \"libst7920gfx %s\" \"User Commands\"\n", toupper(name), version
    printf ".SH NAME\n%s \\- %s\n", name, escape(tolower(substr($0, 1, 1)) substr($0, 2))
    printf ".SH SYNOPSIS\n.B %s\n%s\n", name, escape(usage)
    next
}

/^$/ {
    end_literal()
    in_option = 0
    gap = 1
    next
}

gap && /^[A-Z][A-Za-z ]*:$/ {
    print ".SH " toupper(substr($0, 1, length($0) - 1))
    gap = 0
    next
}

gap {
    print ".PP"
    gap = 0
}

/^  (-.,|   ) --/ {
    sub(/^ +/, "")
    split_at = index($0 "  ", "  ")
    printf ".TP\n\\fB%s\\fR\n", escape(substr($0, 1, split_at - 1))
    $0 = substr($0, split_at)
    in_option = 1
}

in_option {
    sub(/^ +/, "")
    if ($0 != "")
        print escape($0)
    next
}

/^ / {
    if (!literal)
        print ".RS 0\n.nf"
    literal = 1
    print escape(substr($0, 3))
    next
}

{
    end_literal()
    print escape($0)
}

END {
    end_literal()
}
