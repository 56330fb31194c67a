#pragma once

#include <weft/component/props.h>
#include <weft/component/tool_hooks.h>
#include <weft/export.h>
#include <weft/vdom/attributes.h>

namespace weft {

/// What a component's setup returns: the function that describes its view.
class Render {
public:
    template <class F>
        requires(!std::same_as<F, Render>)
    Render(F view)
    {
        constexpr bool fits = detail::ViewOf<F>;
        static_assert(detail::ComponentUse<detail::CallsComponent<F>>::isWrong || fits,
                      "weft: a component returns its render function: return [=] { return view; };");
        if constexpr (fits)
            m_view = detail::Function<VNode()>::through<AsNode>(WEFT_PASS(view));
    }

    /// Describes the view.
    VNode operator()() const { return m_view(); }

private:
    struct AsNode {
        template <class F>
        static WEFT_THIN VNode call(F& view)
        {
            return detail::toVNode(view());
        }
    };

    detail::Function<VNode()> m_view;
};

namespace detail {

/// Describes one use of a component. Its attributes fall through to the component's root element.
class WEFT_EXPORT ComponentDescription : public AttributedDescription {
public:
    using AttributedDescription::AttributedDescription;

    std::unique_ptr<Node> createNode() const final;

    /// What `nameInSignature` finds the component's name in.
    virtual const char* signature() const = 0;
    /// Null for a component without props.
    virtual Ptr<PropsState> createProps() const { return {}; }
    virtual void updateProps(PropsState& /*props*/) const {}
    virtual Render setUp(const Ptr<PropsState>& props) const = 0;
};

/// The compiler's spelling of this function, which contains the name of `Entity`.
template <auto Entity>
const char* signatureNaming()
{
    return Q_FUNC_INFO;
}
/// The unqualified name of the function in a result of `signatureNaming`.
WEFT_EXPORT QByteArray nameInSignature(QByteArrayView signature);

template <auto Setup>
class PlainComponent final : public ComponentDescription {
public:
    PlainComponent() : ComponentDescription(typeId<PlainComponent>) {}

    Ptr<AttributedDescription> clone() const override { return make<PlainComponent>(*this); }
    const char* signature() const override { return signatureNaming<Setup>(); }
    Render setUp(const Ptr<PropsState>& /*props*/) const override { return callSetup<Setup>(type()); }
};

template <auto Setup, class P>
class ComponentWithProps final : public ComponentDescription {
    static_assert(std::copyable<P>,
                  "weft: a component's props must be copyable, so no field may be const or a reference");

public:
    explicit ComponentWithProps(P props)
        : ComponentDescription(typeId<ComponentWithProps>), m_props(WEFT_PASS(props))
    {
    }

    Ptr<AttributedDescription> clone() const override { return make<ComponentWithProps>(*this); }
    const char* signature() const override { return signatureNaming<Setup>(); }
    Ptr<PropsState> createProps() const override { return make<PropsCell<P>>(m_props); }
    void updateProps(PropsState& props) const override { static_cast<PropsCell<P>&>(props).assign(m_props); }
    Render setUp(const Ptr<PropsState>& props) const override
    {
        return callSetup<Setup>(type(),
                                Props<P>(Ptr<PropsCell<P>>::share(static_cast<PropsCell<P>*>(props.get()))));
    }

private:
    P m_props;
};

template <class P>
P propsTakenBy(Render (*setup)(Props<P>));
template <class P>
P propsTakenBy(Render (*setup)(const Props<P>&));

/// The props of the component `Setup`.
template <auto Setup>
using PropsOf = decltype(propsTakenBy(Setup));

template <auto Setup>
concept SetupWithProps = requires { typename PropsOf<Setup>; };
template <auto Setup>
concept SetupWithoutProps = std::convertible_to<decltype(Setup), Render (*)()>;

template <auto Setup>
    requires SetupWithProps<Setup>
WEFT_THIN Ptr<ComponentDescription> describeComponent(PropsOf<Setup> props)
{
    return make<ComponentWithProps<Setup, PropsOf<Setup>>>(WEFT_PASS(props));
}

template <auto Setup>
    requires SetupWithoutProps<Setup>
WEFT_THIN Ptr<ComponentDescription> describeComponent()
{
    return make<PlainComponent<Setup>>();
}

} // namespace detail
} // namespace weft
