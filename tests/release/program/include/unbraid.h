// Unbraid's public API, all of it: see docs/library.md. Text is UTF-8. A failure throws std::runtime_error, whose
// what() is a sentence for the user that names the cause.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace unbraid {

/// One array of samples a channel, all equally long, in WAV's channel order, with full scale at 1.
struct Sound {
    int rate = 0;
    std::vector<std::vector<float>> channels;
};

/// Reads an audio or video file. A damaged one is read as far as it goes, and a sentence is added to `warnings`.
Sound readSound(const std::filesystem::path& path, std::vector<std::string>* warnings = nullptr);

/// Replaces `path` in one step. The formats are those of unbraid-cli. All but "wav" clip at full scale.
void writeSound(const std::filesystem::path& path, Sound sound, const std::string& format = "wav");

/// Divides a song into named stems that add up to it. A stem comes into being when it is first named, and "rest"
/// takes what no other claims. A call that throws changes nothing. Use each from one thread at a time.
class Separation {
public:
    explicit Separation(Sound song);
    ~Separation();
    /// What is moved from may only be assigned to or destroyed.
    Separation(Separation&&) noexcept;
    Separation& operator=(Separation&&) noexcept;

    /// A take sung or played along with the song, from `start` seconds into it.
    void addGuide(const std::string& stem, Sound take, double start = 0);
    /// A recording of that kind of sound alone.
    void addExample(const std::string& stem, Sound example);
    /// A rough stem from another separator, to refine.
    void addStart(const std::string& stem, Sound rough);
    /// The content of a paint file.
    void addPaint(const std::string& json);
    /// Adds the stem "vocals", "drums" or "bass", which needs no other hint.
    void find(const std::string& part);
    /// A stem with no hint, for the methods that take none.
    void addStem(const std::string& stem);

    /// The names and values are those of unbraid-cli's options. The default is "auto".
    void setMethod(const std::string& method, const std::map<std::string, std::string>& settings = {});

    /// Fits the stems to the hints, starting from the last run. `progress` receives the fraction done, and cancels by
    /// returning false. Returns false if it was cancelled, which leaves the last result in place.
    bool run(const std::function<bool(double)>& progress = {});
    /// Of the last run, such as that a guide does not match the song.
    std::vector<std::string> warnings() const;

    /// In the order in which they were named, with "rest" last.
    std::vector<std::string> stems() const;
    /// It has the song's rate, channels and length. It is that of the last run, and throws before the first.
    Sound stem(const std::string& name) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace unbraid
