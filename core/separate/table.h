// The rows of the table of methods, and the settings that several of them share.
#pragma once

#include "core/base/text.h"
#include "core/separate/method.h"

namespace unbraid {

Method automaticMethod();
Method melodyMethod();
Method priorMethod();
Method cofactorMethod();
Method nmfMethod();
Method nmfdMethod();
Method nmf2dMethod();
Method ntfMethod();
Method sntfMethod();

struct SettingText {
    QString key;
    QString label;
    QString help;
};

Setting integerSetting(SettingText text, int initial, int minimum, int maximum);
Setting realSetting(SettingText text, double initial, double minimum, double maximum);
/// An integer that is 0, for "let the method decide", until it is set.
Setting automaticSetting(SettingText text, int minimum, int maximum);
/// The first choice is the default.
Setting choiceSetting(SettingText text, std::vector<Setting::Choice> choices);

Setting betaSetting();
Setting groupingSetting(const QString& initial);

/// `own`, followed by the settings of every method: iterations, window, hop, detail and seed.
std::vector<Setting> withCommonSettings(std::vector<Setting> own, const QString& detail = "pooled");

Preset paperPreset(Settings settings);

} // namespace unbraid
