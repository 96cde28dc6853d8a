#include "tests/ui/desk.h"

#include "core/media/writer.h"
#include "core/project/render.h"
#include "tests/support/signals.h"
#include "ui/style/theme.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <numbers>

namespace unbraid::test {

Desk::Desk() {
    if (qApp->styleSheet().isEmpty()) {
        applyTheme(Theme::Dark);
    }
    QObject::connect(&document, &Document::told, &window, [this](const QString& text, Severity severity) {
        if (severity != Severity::Note) {
            complaints << text;
        }
    });
    window.resize(1280, 720);
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window, 60000));
}

Desk::Desk(const Audio& song) : Desk() {
    document.open(Project({"Song", share(song)}));
    settle();
}

const Stem& Desk::stem(const QString& name) const {
    const auto found = std::ranges::find(project().stems(), name, &Stem::name);
    return found != project().stems().end() ? *found
                                            : throw std::out_of_range("no stem is called " + name.toStdString());
}

Audio Desk::soundOf(const QString& name) const {
    return renderStem(project(), stem(name).id, project().audio().range());
}

void Desk::settle() const {
    QCoreApplication::processEvents();
    QVERIFY(QTest::qWaitFor([this] { return document.settled(); }, 300000));
    QCoreApplication::processEvents();
}

void Desk::trigger(const QString& action) const {
    QVERIFY2(part<QAction>(action).isEnabled(), qPrintable(action));
    part<QAction>(action).trigger();
}

void Desk::triggerWithFiles(const QString& action, const QStringList& paths) const {
    onNextDialog([paths](QDialog& dialog) {
        QStringList names;
        for (const QString& path : paths) {
            names << QFileInfo(path).fileName();
        }
        dynamic_cast<QFileDialog&>(dialog).setDirectory(QFileInfo(paths.front()).path());
        dialog.findChild<QLineEdit*>("fileNameEdit")
            ->setText(names.size() > 1 ? '"' + names.join("\" \"") + '"' : names.front());
        dialog.accept();
    });
    trigger(action);
    window.windowHandle()->requestActivate();
    settle();
}

void Desk::drop(const QStringList& paths) {
    QMimeData data;
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
    data.setUrls(urls);
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &enter);
    QCoreApplication::sendEvent(&window, &drop);
    QCoreApplication::processEvents();
    settle();
}

void Desk::press(const QKeySequence& keys) {
    QTest::keySequence(window.windowHandle(), keys);
}

QString Desk::write(const QString& name, const Audio& audio) const {
    writeAudioFile(folder.filePath(name), audio);
    return folder.filePath(name);
}

void Desk::draw(const std::vector<PaintPoint>& path, Qt::KeyboardModifiers modifiers) const {
    auto& spectrogram = part<SongPlot>("spectrogram");
    QPolygonF pixels;
    for (const PaintPoint& point : path) {
        pixels << spectrogram.canvas().pixelOf(point);
    }
    dragOver(spectrogram, pixels, Qt::LeftButton, modifiers);
}

void Desk::choose(const QString& box, const QVariant& data) const {
    auto& combo = part<QComboBox>(box);
    QVERIFY(combo.findData(data) >= 0);
    combo.setCurrentIndex(combo.findData(data));
    emit combo.activated(combo.currentIndex());
}

void dragOver(QWidget& widget, const QPolygonF& pixels, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    // The events go to the window, so that they find their widget as a real mouse's do.
    QWindow* window = widget.window()->windowHandle();
    const auto send = [&](QTest::MouseAction action, Qt::MouseButton changed, QPointF pixel) {
        QTest::mouseEvent(action, window, changed, modifiers, widget.mapTo(widget.window(), pixel.toPoint()));
    };
    send(QTest::MouseMove, Qt::NoButton, pixels.front());
    send(QTest::MousePress, button, pixels.front());
    for (qsizetype i = 1; i < pixels.size(); ++i) {
        for (int step = 1; step <= 4; ++step) {
            send(QTest::MouseMove, Qt::NoButton, QLineF(pixels[i - 1], pixels[i]).pointAt(step / 4.0));
        }
    }
    send(QTest::MouseRelease, button, pixels.back());
}

void onNextDialog(const std::function<void(QDialog&)>& answer) {
    QTimer::singleShot(10, qApp, [answer] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        dialog ? answer(*dialog) : onNextDialog(answer);
    });
}

double amplitudeAt(const Audio& audio, double hertz, TimeRange when) {
    const SampleRange range{std::llround(when.begin * audio.rate()), std::llround(when.end * audio.rate())};
    std::complex<double> sum;
    for (Samples n = range.begin; n < range.end; ++n) {
        sum += std::polar(1.0, 2 * std::numbers::pi * hertz * n / audio.rate()) * double{audio.channel(0)[n]};
    }
    return 2 * std::abs(sum) / range.length();
}

bool stemsAddUp(const Project& project) {
    return sdr(project.audio(), sum(renderStems(project, project.leaves(), project.audio().range()))) > 100;
}

Audio twoTones() {
    return sum({sine(200, 4, 16000, 0.2F), sine(3100, 4, 16000, 0.2F)});
}

} // namespace unbraid::test
