#include "core/hints/paint_file.h"

#include "core/base/safe_file.h"
#include "core/base/text.h"
#include "core/hints/small_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringDecoder>
#include <algorithm>
#include <cmath>

namespace unbraid {
namespace {

constexpr qint64 kMostBytes = 64 << 20;
constexpr qsizetype kMostStrokes = 100000;
constexpr qsizetype kMostStems = 64;
constexpr double kLatestSeconds = 1e6;
constexpr double kHighestHertz = 1e6;

constexpr auto kWand = "wand";

/// In the order of PaintTool, and then the wand.
QStringList toolNames() {
    return {"box", "lasso", "brush", "harmonic", "eraser", kWand};
}

QByteArray asUtf8(const QByteArray& bytes) {
    // JSON begins with ASCII, so without a byte-order mark the zero bytes tell the encoding.
    const auto guess = bytes.size() > 1 && bytes[0] == '\0'   ? QStringConverter::Utf16BE
                       : bytes.size() > 1 && bytes[1] == '\0' ? QStringConverter::Utf16LE
                                                              : QStringConverter::Utf8;
    QStringDecoder decoder(QStringConverter::encodingForData(bytes).value_or(guess), QStringConverter::Flag::Stateless);
    const QString text = decoder(bytes);
    if (decoder.hasError()) {
        throw Error(Core::tr("it is not Unicode text; save it as UTF-8"));
    }
    return text.toUtf8();
}

/// The object with its keys in lower case. A key that is not `known` is most likely a misspelling.
QJsonObject fieldsOf(const QJsonValue& value, const QStringList& known) {
    if (!value.isObject()) {
        throw Error(Core::tr("it must be an object in curly brackets"));
    }
    const QJsonObject given = value.toObject();
    QJsonObject fields;
    for (auto field = given.begin(); field != given.end(); ++field) {
        const QString key = field.key().trimmed().toLower();
        if (!known.contains(key)) {
            throw Error(Core::tr("“%1” is not one of the keys %2").arg(field.key().left(40), known.join(", ")));
        }
        fields[key] = field.value();
    }
    return fields;
}

double numberOf(const QJsonValue& value, const QString& what, double least, double most) {
    bool numeric = value.isDouble();
    const double number = value.isString() ? value.toString().toDouble(&numeric) : value.toDouble();
    if (!numeric || std::isnan(number) || number < least || number > most) {
        throw Error(Core::tr("%1 must be a number from %2 to %3, written like 1.5, not “%4”")
                        .arg(what, QString::number(least, 'g', 10), QString::number(most, 'g', 10),
                             value.toVariant().toString().left(40)));
    }
    return number;
}

std::vector<PaintPoint> pointsOf(const QJsonValue& list, PaintTool tool) {
    std::vector<PaintPoint> points;
    for (const auto& entry : list.toArray()) {
        const QJsonArray pair = entry.toArray();
        const qsizetype number = std::ssize(points) + 1;
        if (pair.size() != 2) {
            throw Error(Core::tr("point %1 must be two numbers with decimal points, [seconds, hertz]").arg(number));
        }
        points.push_back({numberOf(pair[0], Core::tr("the time of point %1").arg(number), 0, kLatestSeconds),
                          numberOf(pair[1], Core::tr("the frequency of point %1").arg(number), 0, kHighestHertz)});
    }
    if (points.empty()) {
        throw Error(Core::tr("it needs a list of “points”"));
    }
    if (tool == PaintTool::Box && points.size() != 2) {
        throw Error(Core::tr("a box needs exactly two points, not %1").arg(points.size()));
    }
    if (tool == PaintTool::Lasso && points.size() < 3) {
        throw Error(Core::tr("a lasso needs at least three points"));
    }
    return points;
}

StemId stemOf(const QString& name, QStringList& stems) {
    if (name.isEmpty()) {
        throw Error(Core::tr("it needs the name of a “stem”"));
    }
    for (qsizetype i = 0; i < stems.size(); ++i) {
        if (stems[i].compare(name, Qt::CaseInsensitive) == 0) {
            return i;
        }
    }
    if (stems.size() == kMostStems) {
        throw Error(Core::tr("a file may name at most %1 stems").arg(kMostStems));
    }
    stems << name;
    return stems.size() - 1;
}

Stroke strokeOf(const QJsonValue& value, QStringList& stems) {
    const QJsonObject fields = fieldsOf(value, {"stem", "tool", "points", "strength", "size", "reach"});
    const QString tool = fields["tool"].toString();
    const qsizetype index = toolNames().indexOf(tool.trimmed().toLower());
    if (index < 0) {
        throw Error(Core::tr("its “tool” must be one of %1, not “%2”").arg(toolNames().join(", "), tool.left(40)));
    }
    const bool wand = toolNames()[index] == kWand;
    Stroke stroke{.tool = wand ? PaintTool::Harmonic : static_cast<PaintTool>(index)};
    const QString stem = fields["stem"].toVariant().toString().trimmed().normalized(QString::NormalizationForm_C);
    stroke.stem = stemOf(stem.isEmpty() && stroke.tool == PaintTool::Eraser ? kRestName : stem, stems);
    stroke.points = pointsOf(fields["points"], stroke.tool);
    if (wand && stroke.points.size() != 1) {
        throw Error(Core::tr("a wand needs exactly one point, not %1").arg(stroke.points.size()));
    }
    if (wand) {
        stroke.click = stroke.points.front();
    }
    if (fields.contains("strength")) {
        stroke.strength = numberOf(fields["strength"], Core::tr("its “strength”"), 0, 1);
    }
    if (fields.contains("size")) {
        const QJsonArray size = fields["size"].toArray();
        if (size.size() != 2) {
            throw Error(Core::tr("its “size” must be two numbers, [seconds, octaves]"));
        }
        stroke.size = {numberOf(size[0], Core::tr("its width"), 0, kLatestSeconds),
                       numberOf(size[1], Core::tr("its height"), 0, 100)};
    }
    if (fields.contains("reach")) {
        const QString reach = fields["reach"].toVariant().toString().trimmed().toLower();
        if (reach != "here" && reach != "song") {
            throw Error(Core::tr("its “reach” must be “here” or “song”, not “%1”").arg(reach.left(40)));
        }
        stroke.reach = reach == "here" ? Reach::Here : Reach::Song;
    }
    return stroke;
}

QJsonArray strokesOf(const QByteArray& bytes) {
    const QByteArray text = asUtf8(bytes);
    if (text.trimmed().isEmpty()) {
        throw Error(Core::tr("it is empty"));
    }
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError) {
        throw Error(Core::tr("it is not valid JSON near line %1 (%2)")
                        .arg(text.left(error.offset).count('\n') + 1)
                        .arg(error.errorString()));
    }
    const QJsonObject fields = fieldsOf(document.isObject() ? document.object() : QJsonValue(), {"version", "strokes"});
    const QJsonValue stated = fields.contains("version") ? fields["version"] : 1;
    if (const double version = numberOf(stated, Core::tr("its “version”"), 1, 1000); version != 1) {
        throw Error(Core::tr("it has version %1, and this program reads version 1").arg(version));
    }
    if (!fields["strokes"].isArray() || fields["strokes"].toArray().size() > kMostStrokes) {
        throw Error(Core::tr("it needs a list of at most %1 “strokes”").arg(kMostStrokes));
    }
    return fields["strokes"].toArray();
}

} // namespace

PaintFile parsePaint(const QByteArray& bytes, const QString& name) {
    PaintFile paint;
    bool inStrokes = false;
    try {
        const QJsonArray strokes = strokesOf(bytes);
        inStrokes = true;
        for (const auto& stroke : strokes) {
            paint.strokes.push_back(strokeOf(stroke, paint.stems));
        }
    } catch (const Error& cause) {
        const QString number = QString::number(paint.strokes.size() + 1);
        throw Error(inStrokes ? Core::tr("Cannot use stroke %1 of “%2”: %3.").arg(number, name, cause.what())
                              : Core::tr("Cannot use the paint file “%1”: %2.").arg(name, cause.what()));
    }
    return paint;
}

QByteArray serializePaint(const PaintFile& paint) {
    QByteArrayList lines;
    for (const Stroke& stroke : paint.strokes) {
        QJsonArray points;
        for (const PaintPoint& point : stroke.click ? std::vector{*stroke.click} : stroke.points) {
            points.append(QJsonArray{std::clamp(point.seconds, 0.0, kLatestSeconds),
                                     std::clamp(point.hertz, 0.0, kHighestHertz)});
        }
        QJsonObject fields{{"stem", paint.stems[stroke.stem]},
                           {"tool", stroke.click ? kWand : toolNames().at(static_cast<int>(stroke.tool))},
                           {"points", points},
                           {"strength", stroke.strength}};
        if (stroke.tool == PaintTool::Brush || stroke.tool == PaintTool::Eraser) {
            fields["size"] = QJsonArray{stroke.size.seconds, stroke.size.octaves};
        }
        if (stroke.reach != Reach::Usual) {
            fields["reach"] = stroke.reach == Reach::Here ? "here" : "song";
        }
        lines << QJsonDocument(fields).toJson(QJsonDocument::Compact);
    }
    return "{\"version\": 1, \"strokes\": [\n" + lines.join(",\n") + "\n]}\n";
}

PaintFile readPaintFile(const QString& path) {
    return parsePaint(readSmallFile(path, kMostBytes), path);
}

void writePaintFile(const QString& path, const PaintFile& paint) {
    writeFile(path, serializePaint(paint));
}

} // namespace unbraid
