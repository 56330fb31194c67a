# Doxygen's input filter. Leaves out the namespace detail, apart from the classes whose methods users call
# without naming them, and links each short name of a widget to its methods.

function familyOf(widget) {
    sub(/^Q|^detail::/, "", widget)
    if (widget in family)
        return family[widget]
    if (widget in declared)
        return widget
    sub(/(Panel|Widget|Item)$/, "", widget)
    return widget in declared ? widget : "Widget"
}

BEGIN {
    family["RadioButton"] = "AbstractButton"
    family["ScrollBar"] = "AbstractSlider"
    family["ScrollPane"] = "ScrollArea"
    family["ButtonBoxPanel"] = "DialogButtonBox"
    family["ContextMenuPanel"] = "Menu"
    family["SeparatorLine"] = "Frame"
}

/^namespace (weft::)?detail \{/ { isInDetail = 1; isNested = $2 == "detail"; next }
/^\} \/\/ namespace (weft::)?detail$/ { isInDetail = 0; next }

# Doxygen has no scope for a specialization in std. What is left is a template that it passes over.
/^struct std::coroutine_traits/, /^\};/ { if ($0 ~ /^\};/) print ";"; next }

isInDetail && !isShown {
    if ($0 ~ /^class (WEFT_EXPORT )?([A-Za-z]+Methods|[A-Za-z]+Builder|RouteHistory|RowModel) /) {
        isShown = 1
        name = $2
        if (sub(/Methods$/, "", name))
            declared[name] = 1
        scope = $2 == "WEFT_EXPORT" ? "detail" : "builders"
        printf "namespace %s%s {\n%s", isNested ? "" : "weft::", scope, heading
    } else {
        heading = $0 ~ /^(\/\/\/|template)/ ? heading $0 "\n" : ""
        next
    }
}

/^inline constexpr ShortName</ {
    widget = $3
    gsub(/^ShortName<|>$/, "", widget)
    print "/// @sa builders::" familyOf(widget) "Methods"
}

{
    gsub(/detail::MethodsOf<W>/, "builders::ObjectMethods<Element<W>>")
    if ($0 ~ /detail::[A-Za-z]+(Methods|Builder)</)
        gsub(/detail::/, "builders::")
    if ($0 !~ /^    friend .*[;}]$/)
        print
}

isShown && /^\};/ { isShown = 0; heading = ""; print "}" }
