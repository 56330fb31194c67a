#include <conformance/cases.h>
#include <vdom/fixture.h>

namespace weft::test {
namespace {

VNode listOf(const QJsonArray& keys)
{
    const auto key = [](const QJsonValue& value) { return value.toInt(); };
    return el("ul", each(keys, key, [&](const QJsonValue& value) { return attr(el("li"), "id", key(value)); }));
}

class KeyedConformanceTest : public Suite {
    Q_OBJECT

private slots:
    void matchesTheRecording_data() { addCases("keyed.jsonl"); }

    void matchesTheRecording()
    {
        QFETCH(QJsonObject, testCase);
        const QJsonArray before = testCase["old"].toArray();
        const QJsonArray after = testCase["new"].toArray();
        RecordedApp app(listOf(before));
        const QList<int> identitiesBefore = app.host().childIdentities();
        app.render(listOf(after));

        const RecordingHost::Counts counts = app.host().counts();
        QCOMPARE(counts.created, testCase["creates"].toInt());
        QCOMPARE(counts.removed, testCase["removes"].toInt());
        QCOMPARE(counts.moved, testCase["moves"].toInt());

        QStringList items;
        for (const QJsonValue key : after)
            items << QString("li[id=%1]()").arg(key.toInt());
        QCOMPARE(app.dump(), "ul(" + items.join(' ') + ')');
        const QList<int> identities = app.host().childIdentities();
        const QVariantList oldKeys = before.toVariantList();
        for (qsizetype index = 0; index < after.size(); ++index)
            QCOMPARE(identitiesBefore.indexOf(identities[index]), oldKeys.indexOf(after[index].toVariant()));
    }
};

const bool registered = registerSuite<KeyedConformanceTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "keyed_test.moc"
