#include "core/separate/table.h"

namespace unbraid {

Setting integerSetting(SettingText text, int initial, int minimum, int maximum) {
    Setting setting = realSetting(std::move(text), 0, minimum, maximum);
    setting.kind = Setting::Kind::Integer;
    setting.initial = initial;
    return setting;
}

Setting realSetting(SettingText text, double initial, double minimum, double maximum) {
    return {std::move(text.key),
            std::move(text.label),
            std::move(text.help),
            Setting::Kind::Real,
            initial,
            minimum,
            maximum};
}

Setting automaticSetting(SettingText text, int minimum, int maximum) {
    Setting setting = integerSetting(std::move(text), 0, minimum, maximum);
    setting.automatic = true;
    return setting;
}

Setting choiceSetting(SettingText text, std::vector<Setting::Choice> choices) {
    Setting setting = realSetting(std::move(text), 0, 0, 0);
    setting.kind = Setting::Kind::Choice;
    setting.initial = choices.front().key;
    setting.choices = std::move(choices);
    return setting;
}

Setting betaSetting() {
    return realSetting({"beta", Core::tr("Beta"),
                        Core::tr("The divergence: 0 is Itakura-Saito, 1 Kullback-Leibler and 2 least squares.")},
                       1, 0, 3);
}

Setting groupingSetting(const QString& initial) {
    Setting setting =
        choiceSetting({"group-by", Core::tr("Group by"), Core::tr("What decides which components share a stem.")},
                      {{"timbre", Core::tr("Timbre")},
                       {"shift", Core::tr("Transposition")},
                       {"pan", Core::tr("Stereo place"), true}});
    setting.initial = initial;
    return setting;
}

std::vector<Setting> withCommonSettings(std::vector<Setting> own, const QString& detail) {
    own.push_back(
        automaticSetting({"iterations", Core::tr("Iterations"), Core::tr("Exactly this many iterations.")}, 1, 100000));
    own.push_back(automaticSetting(
        {"window", Core::tr("Window (samples)"), Core::tr("Samples in a frame. More sharpens pitch and blurs time.")},
        64, 65536));
    own.push_back(automaticSetting(
        {"hop", Core::tr("Hop (samples)"), Core::tr("Samples from one frame to the next, at most half the window.")},
        16, 32768));
    own.push_back(choiceSetting(
        {"detail", Core::tr("Detail"), Core::tr("Pooling the high frequency bins is about four times as fast.")},
        {{"pooled", Core::tr("Pooled bins")}, {"full", Core::tr("Every bin")}}));
    own.back().initial = detail;
    own.push_back(integerSetting({"seed", Core::tr("Seed"), Core::tr("Picks the random start.")}, 0, 0, 999999999));
    return own;
}

Preset paperPreset(Settings settings) {
    return {"paper", Core::tr("As in the paper"), std::move(settings)};
}

} // namespace unbraid
