#include "core/hints/midi_file.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"

#include <QTest>
#include <random>

namespace unbraid::test {
namespace {

/// Tracks are given in hex. A beat has 96 ticks (0x60), and lasts half a second until a tempo says otherwise.
QByteArray midi(const QList<QByteArray>& tracks, const QByteArray& division = "0060") {
    QByteArray bytes = "MThd" + QByteArray::fromHex("00000006 0001 00") + static_cast<char>(tracks.size()) +
                       QByteArray::fromHex(division);
    for (const QByteArray& track : tracks) {
        const QByteArray body = QByteArray::fromHex(track + "00ff2f00");
        bytes += "MTrk" + QByteArray(3, 0) + static_cast<char>(body.size()) + body;
    }
    return bytes;
}

QString listed(const ScorePart& part) {
    QStringList notes;
    for (const Note& note : part.notes) {
        notes << QString("%1:%2-%3").arg(note.key).arg(note.begin, 0, 'g', 3).arg(note.end, 0, 'g', 3);
    }
    return part.track + (part.drums ? "*" : "") + ' ' + notes.join(' ');
}

QString listed(const QByteArray& bytes) {
    QStringList parts;
    for (const ScorePart& part : parseScore(bytes, "a.mid")) {
        parts << listed(part);
    }
    return parts.join("; ");
}

} // namespace

class MidiFileTest : public QObject {
    Q_OBJECT

private slots:
    void reads_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("parts");
        const QByteArray one = "00903c40 60803c00";
        QTest::newRow("running status") << midi({"00903c40 603c00 003e40 603e00"}) << "track 1 60:0-0.5 62:0.5-1";
        QTest::newRow("running status past a lyric") << midi({"00903c40 00ff050161 603c00"}) << "track 1 60:0-0.5";
        QTest::newRow("a tempo map in its own track")
            << midi({"60ff51030f4240", "00ff0304416c746f 00903c40 8140803c00"}) << "Alto 60:0-1.5";
        QTest::newRow("timecode") << midi({one}, "e704") << "track 1 60:0-0.96";
        QTest::newRow("the pedal, in the other hand's track")
            << midi({one, "00b0407f 00903040 303000 8110b04000"}) << "track 1 60:0-1; track 2 48:0-1";
        QTest::newRow("a key struck again under the pedal")
            << midi({"00b0407f 00903c40 303c00 303c40 303c00 30b04000"}) << "track 1 60:0-0.5 60:0.5-1";
        QTest::newRow("the channels of one track") << midi({"00903c40 00914040 00992440 00892400 60803c00 00814000"})
                                                   << "track 1 60:0-0.5; track 2 64:0-0.5; drums* 36:0-0.05";
        QTest::newRow("names that repeat, in Latin-1")
            << midi({"00ff0301e4" + one, "00ff0301c4" + one}) << "ä 60:0-0.5; Ä 2 60:0-0.5";
        QTest::newRow("a track called rest") << midi({"00ff030452657374" + one}) << "Rest 1 60:0-0.5";
        QTest::newRow("a note that never ends") << midi({"00903c40 60903e40 60803e00"}) << "track 1 60:0-1 62:0.5-1";
        QTest::newRow("an unknown chunk")
            << midi({one}).insert(14, QByteArray("XFIH\0\0\0\2ab", 10)) << "track 1 60:0-0.5";
        QTest::newRow("in RIFF") << "RIFF....RMIDdata...." + midi({one}) << "track 1 60:0-0.5";
    }

    void reads() {
        QFETCH(QByteArray, bytes);
        QTEST(listed(bytes), "parts");
    }

    void refuses_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        const QByteArray whole = midi({"00903c40 60803c00"});
        QTest::newRow("empty") << QByteArray() << "empty";
        QTest::newRow("text") << QByteArray("These are not notes at all.") << "not a Standard MIDI file";
        QTest::newRow("cut") << whole.chopped(3) << "cut short";
        QTest::newRow("no status") << midi({"003c40"}) << "damaged in track 1";
        QTest::newRow("no notes") << midi({"00c005"}) << "no notes";
        QTest::newRow("no unit") << midi({"00903c40"}, "0000") << "no unit of time";
        QTest::newRow("format 2") << QByteArray(whole).replace(9, 1, "\2") << "format 2";
        QTest::newRow("endless") << midi({"00903c40 ffffff7f803c00"}) << "more than 6 hours";
    }

    void refuses() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        const QString failure = refusalOf([&] { parseScore(bytes, "a.mid"); });
        QVERIFY2(failure.contains("“a.mid”") && failure.contains(cause), qPrintable(failure));
    }

    void damageGivesAnErrorOrSoundNotes() {
        const QByteArray whole =
            midi({"00ff51030f4240 00f0037e01f7", "00ff030141 00903c40 603c00 00b0407f 00903e40 60803e00"});
        std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        int refused = 0;
        for (int n = 0; n < 5000; ++n) {
            QByteArray bytes = whole;
            for (int change = 0; change <= n % 4; ++change) {
                bytes[static_cast<qsizetype>(random() % bytes.size())] = static_cast<char>(random());
            }
            std::vector<ScorePart> parts;
            refused += refusalOf([&] { parts = parseScore(bytes, "a.mid"); }).isEmpty() ? 0 : 1;
            for (const ScorePart& part : parts) {
                QVERIFY(std::ranges::all_of(part.notes, [](const Note& note) {
                    return note.begin >= 0 && note.end > note.begin && note.key < 128;
                }));
            }
        }
        QVERIFY(refused > 1000 && refused < 5000);
    }

    void tracksAreChosenByNameOrNumber() {
        const std::vector<ScorePart> parts{{0, "a.mid", "Soprano"}, {0, "a.mid", "Alto"}, {0, "a.mid", "Bass"}};
        QCOMPARE(stemsOfParts(parts, {}), (QStringList{"Soprano", "Alto", "Bass"}));
        QCOMPARE(stemsOfParts(parts, {{"low", "3"}, {"low", "alto"}}), (QStringList{"rest", "low", "low"}));
        QVERIFY(refusalOf([&] { stemsOfParts(parts, {{"x", "4"}}); }).contains("1 (Soprano), 2 (Alto), 3 (Bass)"));
        QVERIFY(refusalOf([&] { stemsOfParts(parts, {{"x", "2"}, {"y", "Alto"}}); }).contains("both"));
    }

    void whatIsWrittenReadsBack() {
        QCOMPARE(listed(serializeNotes({{0.25, 1, 59.8F}, {0.5, 300, 64}, {1, 2, 60}}, "歌")),
                 "歌 60:0.25-1 64:0.5-300 60:1-2");
    }
};

UNBRAID_TEST(MidiFileTest)

} // namespace unbraid::test

#include "midi_file_test.moc"
