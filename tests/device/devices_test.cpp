#include "tests/device/cues.h"
#include "tests/device/rig.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <atomic>
#include <dlfcn.h>

namespace {

/// While it is not 0, ALSA's microphones have only this rate, as many a headset does.
std::atomic<unsigned> onlyMicrophoneRate = 0;

template <class... Arguments>
int callAlsa(const char* name, Arguments... arguments) {
    return reinterpret_cast<int (*)(Arguments...)>(dlsym(RTLD_NEXT, name))(arguments...);
}

} // namespace

/// PortAudio asks here what a device can do.
extern "C" int snd_pcm_hw_params_any(void* device, void* abilities) { // NOLINT(readability-identifier-naming)
    const int error = callAlsa("snd_pcm_hw_params_any", device, abilities);
    const unsigned rate = onlyMicrophoneRate;
    const bool limited = error >= 0 && rate != 0 && callAlsa("snd_pcm_stream", device) != 0;
    return limited ? callAlsa("snd_pcm_hw_params_set_rate", device, abilities, rate, 0) : error;
}

namespace unbraid::test {

/// Devices that come, go and differ, on a real sound server.
class DevicesTest : public QObject {
    Q_OBJECT

    /// Records a song whose one note begins at 1.5 s, and checks that the take has it there.
    static void verifyTakeAt(int rate, SoundCard& card) {
        Audio song(kRate, 1, 2 * kRate);
        song.add(sine(1000, 0.3, kRate), 1, 3 * kRate / 2);
        std::shared_ptr<Tape> tape;
        for (int run = 0; run < kRuns && (!tape || !tape->facts().gaps.empty()); ++run) {
            tape = blankTape();
            card.record(cueOf(song), tape);
            QCOMPARE(ending(card).fault, QString());
        }
        const Taped take = tape->contents();
        QCOMPARE(take.audio.rate(), rate);
        const std::span<const float> samples = take.audio.channel(0);
        const auto onset = std::ranges::find_if(samples, [](float x) { return x > 0.25F; });
        const double error = take.start + static_cast<double>(onset - samples.begin()) / rate - 1.5;
        qInfo("At %d Hz the take is %.2f ms off.", rate, 1000 * error);
        QCOMPARE_LT(std::abs(error), 0.015);
    }

private slots:
    void cleanup() { onlyMicrophoneRate = 0; }

    void theServersDevicesAreListedByNameAsTheyComeAndGo() {
        const VirtualAudio server;
        SoundCard card;
        const QStringList outputs = {"Microphone", "Speakers"};
        QTRY_COMPARE_WITH_TIMEOUT(namesOf(card, Direction::Output), outputs, kPatience);

        const QString first = server.plugMicrophone("left", "USB Mic");
        server.plugMicrophone("right", "USB Mic");
        const QString headphones = server.plugOutput("headphones", "Studio Headphones");
        QTRY_VERIFY_WITH_TIMEOUT(namesOf(card, Direction::Output).contains("Studio Headphones"), kPatience);
        QCOMPARE(namesOf(card, Direction::Input).first(2), QStringList({"USB Mic", "USB Mic (2)"}));

        server.unplug(first);
        server.unplug(headphones);
        QTRY_COMPARE_WITH_TIMEOUT(namesOf(card, Direction::Output), outputs, kPatience);
        QCOMPARE(card.poll().devices->inputs.at(0), Device({"server:right", "USB Mic"}));
    }

    void theChosenOutputIsPlayedOnWhileItIsThere() {
        VirtualAudio server;
        SoundCard card;
        card.choose({.output = "server:headphones"});
        SoundCue endless = cueOf(sine(440, 1, kRate));
        endless.loop = endless.range;
        card.play(endless);
        card.listen(true);
        server.tapSpeakers();
        QTRY_VERIFY_WITH_TIMEOUT(server.heard().peak() > 0.4F, kPatience);
        QCOMPARE(card.poll().inputPeak, 0.0F);

        const QString headphones = server.plugOutput("headphones", "Headphones");
        QVERIFY(QTest::qWaitFor([&] { return card.poll().inputPeak > 0.4F; }, kPatience));

        server.unplug(headphones);
        const Samples since = server.heard().length();
        QTRY_VERIFY_WITH_TIMEOUT(server.heard().slice({since + kRate, since + 60 * kRate}).peak() > 0.4F, kPatience);
        QVERIFY(card.poll().playing);
    }

    void aChosenMicrophoneRecordsAtItsOwnRate() {
        const VirtualAudio server;
        server.control({"load-module", "module-null-sink", "sink_name=headset", "rate=16000", "norewinds=1"});
        server.control({"load-module", "module-remap-sink", "master=headset"}); // A sink in use keeps its rate.
        server.control({"load-module", "module-remap-sink", "sink_name=loud", "master=headset", "rate=48000"});
        SoundCard card;
        card.choose({.output = "server:loud", .input = "server:headset.monitor"});
        verifyTakeAt(16000, card);
    }

    void aMicrophoneFixedAtAnotherRateRecordsThroughAlsa() {
        const VirtualAudio server(true);
        VirtualAudio::leaveOnlyAlsa();
        for (const int rate : {16000, 32000}) {
            onlyMicrophoneRate = rate;
            SoundCard card;
            verifyTakeAt(rate, card);
        }
    }

    void aChosenMicrophoneThatIsRemovedEndsTheTake() {
        const VirtualAudio server;
        const QString plugged = server.plugMicrophone("usb", "USB");
        SoundCard card;
        card.choose({.input = "server:usb"});
        SoundCue endless = cueOf(noise(1, kRate));
        endless.loop = endless.range;
        const auto tape = blankTape();
        card.record(endless, tape);
        QTRY_VERIFY_WITH_TIMEOUT(tape->facts().peak > 0.4F, kPatience);
        server.unplug(plugged);
        VERIFY_MENTIONS(ending(card).fault, "microphone has gone");
        QCOMPARE_GT(tape->contents().audio.peak(), 0.4F);

        card.record(cueOf(noise(0.2, kRate)), blankTape()); // The default stands in.
        QCOMPARE(ending(card).fault, QString());
    }
};

UNBRAID_TEST(DevicesTest)

} // namespace unbraid::test

#include "devices_test.moc"
