#include "core/hints/midi_events.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QStringDecoder>
#include <QtEndian>
#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <portSMF/mfmidi.h>

namespace unbraid {
namespace {

constexpr int kUsualTempo = 500'000; // Microseconds a beat.

QString damageIn(qsizetype track) {
    return Core::tr("it is damaged in track %1").arg(track);
}

QByteArray chunk(const char* label, const QByteArray& body) {
    QByteArray size(4, 0);
    qToBigEndian(static_cast<quint32>(body.size()), size.data());
    return label + size + body;
}

/// Some programs let the running status run on past a meta event, which the standard forbids and PortSMF misreads.
/// This gives every event its status. It also keeps PortSMF from trusting a length that the track cannot hold.
QByteArray withEveryStatus(const QByteArray& track, int number) {
    qsizetype at = 0;
    const auto next = [&] {
        return at < track.size() ? static_cast<std::uint8_t>(track[at++]) : throw Error(damageIn(number));
    };
    const auto quantity = [&] {
        qsizetype value = 0;
        for (int n = 0, byte = 128; byte >= 128; ++n) {
            byte = n < 4 ? next() : throw Error(damageIn(number));
            value = value << 7 | (byte & 127);
        }
        return value;
    };
    QByteArray events;
    for (int running = 0; at < track.size() && !events.endsWith(QByteArrayView("\xFF\x2F\0", 3));) {
        qsizetype first = at;
        quantity();
        events += track.sliced(first, at - first);
        int status = next();
        if (status < 0x80) {
            status = running;
            --at;
        }
        first = at;
        qsizetype length = (status & 0xE0) == 0xC0 ? 1 : 2;
        if (status == 0xFF || status == 0xF0 || status == 0xF7) {
            at += status == 0xFF ? 1 : 0;
            length = quantity();
        } else {
            running = status;
        }
        at += length;
        if (status == 0 || at > track.size()) {
            throw Error(damageIn(number));
        }
        events += static_cast<char>(status) + track.sliced(first, at - first);
    }
    return events;
}

/// The header and the tracks alone. A file may have other chunks between them, or a RIFF wrapper around them.
QByteArray essentialChunks(const QByteArray& bytes) {
    constexpr qsizetype kLabel = 8;
    constexpr qsizetype kHeader = kLabel + 6;
    qsizetype at = bytes.startsWith("RIFF") ? bytes.indexOf("MThd") : 0;
    if (at < 0 || bytes.mid(at, 4) != "MThd" || at + kHeader > bytes.size()) {
        throw Error(bytes.isEmpty() ? Core::tr("it is empty") : Core::tr("it is not a Standard MIDI file"));
    }
    QByteArray kept = chunk("MThd", bytes.mid(at + kLabel, kHeader - kLabel));
    for (int done = 0, tracks = qFromBigEndian<quint16>(bytes.data() + at + kLabel + 2); done < tracks;) {
        const qsizetype size =
            at + kLabel > bytes.size() ? kLabel : kLabel + qFromBigEndian<quint32>(bytes.data() + at + 4);
        if (at + size > bytes.size()) {
            throw Error(Core::tr("it is cut short"));
        }
        if (bytes.mid(at, 4) == "MTrk") {
            kept += chunk("MTrk", withEveryStatus(bytes.mid(at + kLabel, size - kLabel), ++done));
        }
        at += size;
    }
    return kept;
}

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wnon-virtual-dtor" // The library's base class has none.
class EventReader final : public Midifile_reader {
public:
    explicit EventReader(QByteArray bytes) : bytes_(std::move(bytes)) { Mf_skipinit = 0; }

    MidiEvents read() {
        midifile();
        std::ranges::stable_sort(file_.events, {}, &MidiEvent::seconds);
        auto change = tempi_.begin();
        double ticks = 0;
        double seconds = 0;
        int tempo = kUsualTempo;
        const auto advance = [&](double until) {
            seconds += (until - std::exchange(ticks, until)) *
                       (ticksASecond_ > 0 ? 1 / ticksASecond_ : tempo * 1e-6 / ticksABeat_);
        };
        for (MidiEvent& event : file_.events) { // Until here, their times were ticks.
            for (; change != tempi_.end() && change->first <= event.seconds; ++change) {
                advance(change->first);
                tempo = change->second;
            }
            advance(event.seconds);
            event.seconds = seconds;
        }
        return std::move(file_);
    }

private:
    void add(int channel, MidiEvent::Kind kind, int value) {
        if (value > 127 || Mf_currtime < 0) {
            Mf_error(nullptr);
        }
        file_.events.push_back(
            {static_cast<double>(Mf_currtime), static_cast<int>(file_.trackNames.size()) - 1, channel, kind, value});
    }

    int Mf_getc() override {
        if (at_ == bytes_.size()) {
            Mf_error(nullptr);
        }
        return static_cast<unsigned char>(bytes_[at_++]);
    }

    void Mf_error(char* /*english*/) override {
        throw Error(damageIn(std::max<qsizetype>(file_.trackNames.size(), 1)));
    }

    void Mf_header(int format, int /*tracks*/, int division) override {
        constexpr int kTimecode = 0x8000;
        if (format > 1) {
            throw Error(Core::tr("it has format %1, and only 0 and 1 are one piece").arg(format));
        }
        if ((division & kTimecode) != 0) {
            const int frames = 256 - (division >> 8 & 255);
            ticksASecond_ = (frames == 29 ? 29.97 : frames) * (division & 255);
        } else {
            ticksABeat_ = division;
        }
        if (ticksASecond_ == 0 && ticksABeat_ == 0) {
            throw Error(Core::tr("it has no unit of time"));
        }
    }

    void Mf_text(int type, int length, unsigned char* text) override {
        constexpr int kTrackName = 3;
        constexpr int kInstrument = 4;
        constexpr int kLongestName = 60;
        if (QString& name = file_.trackNames.last(); type == kTrackName || (type == kInstrument && name.isEmpty())) {
            const QByteArrayView bytes(text, length);
            QStringDecoder utf8(QStringConverter::Utf8, QStringConverter::Flag::Stateless);
            name = utf8(bytes);
            name = utf8.hasError() ? QString::fromLatin1(bytes) : name;
            name = name.removeIf([](QChar c) { return c.category() == QChar::Other_Control; })
                       .simplified()
                       .left(kLongestName);
        }
    }

    void Mf_controller(int channel, int number, int value) override {
        constexpr int kSustain = 64;
        if (number == kSustain) {
            add(channel, MidiEvent::Kind::Pedal, value >= 64 ? 1 : 0);
        }
    }

    void Mf_starttrack() override { file_.trackNames << QString(); }
    void Mf_tempo(int tempo) override { tempi_[static_cast<double>(Mf_currtime)] = tempo; }
    void Mf_off(int channel, int key, int /*speed*/) override { add(channel, MidiEvent::Kind::Release, key); }
    void Mf_on(int channel, int key, int speed) override {
        add(channel, speed > 0 ? MidiEvent::Kind::Press : MidiEvent::Kind::Release, key);
    }

    // Its one buffer is ours to free, also when an error unwinds through it.
    void* Mf_malloc(std::size_t size) override { return buffers_.emplace_back(size).data(); }
    void Mf_free(void* buffer, std::size_t /*size*/) override {
        std::erase_if(buffers_, [&](const std::vector<char>& each) { return each.data() == buffer; });
    }

    // None of these bears on the notes.
    void Mf_endtrack() override {}
    void Mf_chanprefix(int /*channel*/) override {}
    void Mf_portprefix(int /*port*/) override {}
    void Mf_eot() override {}
    void Mf_pressure(int /*channel*/, int /*key*/, int /*value*/) override {}
    void Mf_pitchbend(int /*channel*/, int /*low*/, int /*high*/) override {}
    void Mf_program(int /*channel*/, int /*program*/) override {}
    void Mf_chanpressure(int /*channel*/, int /*value*/) override {}
    void Mf_sysex(int /*length*/, unsigned char* /*bytes*/) override {}
    void Mf_arbitrary(int /*length*/, unsigned char* /*bytes*/) override {}
    void Mf_metamisc(int /*type*/, int /*length*/, unsigned char* /*bytes*/) override {}
    void Mf_seqnum(int /*number*/) override {}
    void Mf_smpte(int /*hour*/, int /*minute*/, int /*second*/, int /*frame*/, int /*part*/) override {}
    void Mf_timesig(int /*beats*/, int /*unit*/, int /*clocks*/, int /*notated*/) override {}
    void Mf_keysig(int /*sharps*/, int /*minor*/) override {}
    void Mf_sqspecific(int /*length*/, unsigned char* /*bytes*/) override {}

    QByteArray bytes_;
    qsizetype at_ = 0;
    std::vector<std::vector<char>> buffers_;
    MidiEvents file_;
    std::map<double, int> tempi_;
    int ticksABeat_ = 0;
    double ticksASecond_ = 0;
};
#pragma GCC diagnostic pop

/// Seven bits a byte, with the eighth set on all but the last.
QByteArray variableLength(qint64 number) {
    QByteArray bytes(1, static_cast<char>(number & 127));
    while ((number >>= 7) > 0) {
        bytes.prepend(static_cast<char>(128 | (number & 127)));
    }
    return bytes;
}

} // namespace

MidiEvents parseMidi(const QByteArray& bytes) {
    return EventReader(essentialChunks(bytes)).read();
}

QByteArray serializeMidi(const std::vector<MidiEvent>& events, const QString& track) {
    constexpr double kTicksASecond = 960;
    constexpr char kSpeed = 80;
    const QByteArray name = track.toUtf8();
    QByteArray body =
        QByteArray::fromHex("00ff03") + variableLength(name.size()) + name + QByteArray::fromHex("00ff510307a120");
    qint64 ticks = 0;
    for (const MidiEvent& event : events) {
        const qint64 now = std::llround(event.seconds * kTicksASecond);
        body += variableLength(now - std::exchange(ticks, now));
        body += event.kind == MidiEvent::Kind::Press ? '\x90' : '\x80';
        body += static_cast<char>(event.value);
        body += kSpeed;
    }
    return chunk("MThd", QByteArray::fromHex("0000 0001 01e0")) + chunk("MTrk", body + QByteArray::fromHex("00ff2f00"));
}

} // namespace unbraid
