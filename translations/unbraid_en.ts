<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Core</name>
    <message numerus="yes">
        <source>In “%1”, %n invalid sample(s) (NaN or infinite) became silence.</source>
        <translation>
            <numerusform>In “%1”, %n invalid sample (NaN or infinite) became silence.</numerusform>
            <numerusform>In “%1”, %n invalid samples (NaN or infinite) became silence.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n channel</numerusform>
            <numerusform>%n channels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %n sound track(s), so there is no track %1.</source>
        <translation>
            <numerusform>It has %n sound track, so there is no track %1.</numerusform>
            <numerusform>It has %n sound tracks, so there is no track %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Passed over %n file(s) with no sound.</source>
        <translation>
            <numerusform>Passed over %n file with no sound.</numerusform>
            <numerusform>Passed over %n files with no sound.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message numerus="yes">
        <source>The sound dropped out %n time(s), first near %1. The recording may have a gap there, and is in time after it. A longer buffer under Sound devices helps.</source>
        <translation>
            <numerusform>The sound dropped out %n time, near %1. The recording may have a gap there, and is in time after it. A longer buffer under Sound devices helps.</numerusform>
            <numerusform>The sound dropped out %n times, first near %1. The recording may have a gap there, and is in time after it. A longer buffer under Sound devices helps.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unbraid::BeatRuler</name>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n bar</numerusform>
            <numerusform>%n bars</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n beat(s)</source>
        <translation>
            <numerusform>%n beat</numerusform>
            <numerusform>%n beats</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unbraid::ExportDialog</name>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %n more</numerusform>
            <numerusform>and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Replace %n file(s) of the same name?</source>
        <translation>
            <numerusform>Replace %n file of the same name?</numerusform>
            <numerusform>Replace %n files of the same name?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unbraid::Exporter</name>
    <message numerus="yes">
        <source>Exported %n file(s) to “%1”.</source>
        <translation>
            <numerusform>Exported %n file to “%1”.</numerusform>
            <numerusform>Exported %n files to “%1”.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unbraid::HintModel</name>
    <message numerus="yes">
        <source>Paint: %Ln strokes</source>
        <translation>
            <numerusform>Paint: %Ln strokes</numerusform>
            <numerusform>Paint: %Ln strokes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln semitones</source>
        <translation>
            <numerusform>%Ln semitones</numerusform>
            <numerusform>%Ln semitones</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unbraid::SongQueue</name>
    <message numerus="yes">
        <source>Wrote %n file(s).</source>
        <translation>
            <numerusform>Wrote %n file.</numerusform>
            <numerusform>Wrote %n files.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unbraid::TakeDetails</name>
    <message numerus="yes">
        <source>The song is %n semitone(s) higher.</source>
        <translation>
            <numerusform>The song is %n semitone higher.</numerusform>
            <numerusform>The song is %n semitones higher.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The song is %n semitone(s) lower.</source>
        <translation>
            <numerusform>The song is %n semitone lower.</numerusform>
            <numerusform>The song is %n semitones lower.</numerusform>
        </translation>
    </message>
</context>
</TS>
