#include <weft/component/component.h>

#include <weft/component/component_node.h>

namespace weft::detail {

std::unique_ptr<Node> ComponentDescription::createNode() const
{
    return std::make_unique<ComponentNode>();
}

QByteArray nameInSignature(QByteArrayView signature)
{
    // GCC and Clang end with "[with auto Entity = NAME]" and "[Entity = &NAME]". MSVC has the whole
    // declaration in "signatureNaming<...>(void)".
    constexpr QByteArrayView assignment = "Entity = ";
    constexpr QByteArrayView opening = "signatureNaming<";
    const qsizetype assigned = signature.indexOf(assignment);
    const QByteArrayView entity = assigned >= 0 ? signature.sliced(assigned + assignment.size())
                                                : signature.sliced(signature.indexOf(opening) + opening.size());

    // The name is the last identifier that is outside all brackets.
    const auto isWordCharacter = [](uchar c) { return c == '_' || c > 0x7f || QChar::isLetterOrNumber(c); };
    QByteArray name;
    int depth = 0;
    for (qsizetype index = 0; index < entity.size() && depth >= 0; ++index) {
        const char c = entity[index];
        if (c == '<' || c == '(' || c == '{') {
            ++depth;
        } else if (c == '>' || c == ')' || c == '}' || c == ']') {
            --depth;
        } else if (depth == 0 && isWordCharacter(c)) {
            if (index > 0 && !isWordCharacter(entity[index - 1]))
                name.clear();
            name += c;
        }
    }
    return name;
}

} // namespace weft::detail
