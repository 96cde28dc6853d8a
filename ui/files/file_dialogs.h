// The questions that opening and saving ask. A path is empty if the user cancelled.
#pragma once

#include <QCoreApplication>
#include <functional>

class QWidget;

namespace unbraid {

class RecoveryFolder;
struct SoundTracks;

class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)

public:
    enum class Answer { Yes, No, Cancel };
    enum class Use { AsSong, AsGuide, AsStart, AsExample, AsNothing };

    /// They open over `window`.
    explicit FileDialogs(QWidget* window) : window_(window) {}

    QString songOrProject() const;
    QString audio(const QString& title) const;
    QStringList songs(const QString& title) const;
    /// It suggests `current` or, if that is empty, the song's name beside the last file that was used.
    QString projectToSave(const QString& current, const QString& songName) const;

    /// From 1, or 0 if the user cancelled.
    int soundTrack(const SoundTracks& tracks) const;

    /// No stands for one track alone.
    Answer useStemTracks() const;
    /// What a sound file is for that was dropped on an open song.
    Use useOf(const QString& name) const;

    Answer saveChanges(const QString& name) const;
    Answer recover(const RecoveryFolder& folder) const;

    /// Holds the window until `done`, unless the user will not wait. Returns `done()`.
    bool waitUntil(const std::function<bool()>& done) const;

private:
    QWidget* window_;
};

} // namespace unbraid
