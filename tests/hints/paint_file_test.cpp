#include "core/hints/paint_file.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"

#include <QStringEncoder>
#include <QTest>

namespace unbraid::test {
namespace {

QString cleanPaint() {
    return R"({"version": 1, "strokes": [
  {"stem": "flûte", "tool": "harmonic", "points": [[1.2, 220], [1.5, 247]]},
  {"stem": "rest", "tool": "box", "points": [[0, 50], [4.5, 160]], "strength": 0.75},
  {"stem": "flûte", "tool": "brush", "points": [[2, 900]], "size": [0.5, 1], "reach": "here"}]})";
}

QByteArray encoded(QStringConverter::Encoding encoding, bool marked) {
    return QStringEncoder(encoding,
                          marked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default)(cleanPaint());
}

QByteArray edited(const char* from, const char* to) {
    return cleanPaint().replace(QString::fromUtf8(from), QString::fromUtf8(to)).toUtf8();
}

} // namespace

class PaintFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatItWrites() {
        const PaintFile expected{{"flûte", "rest"},
                                 {{0, PaintTool::Harmonic, {{1.2, 220}, {1.5, 247}}},
                                  {1, PaintTool::Box, {{0, 50}, {4.5, 160}}, 0.75F},
                                  {0, PaintTool::Brush, {{2, 900}}, 1, {0.5, 1}, Reach::Here}}};
        QVERIFY(parsePaint(cleanPaint().toUtf8(), "a.json") == expected);
        QVERIFY(parsePaint(serializePaint(expected), "a.json") == expected);
    }

    void otherSpellingsMeanTheSame_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("byte-order mark") << encoded(QStringConverter::Utf8, true);
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, true);
        QTest::newRow("UTF-16, unmarked") << encoded(QStringConverter::Utf16BE, false);
        QTest::newRow("UTF-32") << encoded(QStringConverter::Utf32LE, true);
        QTest::newRow("Windows line ends") << edited("\n", "\r\n");
        QTest::newRow("capital tool") << edited("box", "Box");
        QTest::newRow("capital key") << edited("points", "POINTS");
        QTest::newRow("capital reach") << edited("here", "Here");
        QTest::newRow("exponent") << edited("220", "2.2E2");
        QTest::newRow("quoted number") << edited("0.75", "\"0.75\"");
        QTest::newRow("decomposed accent") << edited("û", "u\u0302");
        QTest::newRow("no version") << edited("\"version\": 1,", "");
    }

    void otherSpellingsMeanTheSame() {
        QFETCH(QByteArray, bytes);
        QVERIFY(parsePaint(bytes, "a.json") == parsePaint(cleanPaint().toUtf8(), "a.json"));
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        QTest::newRow("empty") << QByteArray() << "it is empty";
        QTest::newRow("Latin-1") << cleanPaint().toLatin1() << "save it as UTF-8";
        QTest::newRow("cut short") << cleanPaint().toUtf8().left(130) << "not valid JSON near line 3";
        QTest::newRow("newer") << edited("\"version\": 1", "\"version\": 2") << "version 2";
        QTest::newRow("tool") << edited("box", "spray") << "stroke 2 of “a.json”: its “tool” must be one of";
        QTest::newRow("misspelt key") << edited("strength", "strenght") << "stroke 2 of “a.json”: “strenght”";
        QTest::newRow("decimal comma") << edited("1.2", "1,2") << "stroke 1 of “a.json”: point 1 must be two numbers";
        QTest::newRow("negative") << edited("247", "-247") << "the frequency of point 2";
        QTest::newRow("too strong") << edited("0.75", "75") << "“strength” must be a number from 0 to 1";
        QTest::newRow("reach") << edited("here", "near") << "“reach” must be “here” or “song”, not “near”";
        QTest::newRow("one corner") << edited("[0, 50], ", "") << "a box needs exactly two points";
    }

    void faultsAreNamed() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        VERIFY_MENTIONS(refusalOf([&] { parsePaint(bytes, "a.json"); }), message);
    }
};

UNBRAID_TEST(PaintFileTest)

} // namespace unbraid::test

#include "paint_file_test.moc"
