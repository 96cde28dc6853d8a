<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>BandTool</name>
    <message>
        <source>Frequency band</source>
        <translation>Frequenzband</translation>
    </message>
    <message>
        <source>Drag over frequencies that belong to the current stem throughout the song.</source>
        <translation>Über Frequenzen ziehen, die im ganzen Lied zum aktuellen Stem gehören.</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
</context>
<context>
    <name>BoxTool</name>
    <message>
        <source>Box</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Drag a box around sound that belongs to the current stem.</source>
        <translation>Ein Rechteck um Klang ziehen, der zum aktuellen Stem gehört.</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
</context>
<context>
    <name>BrushTool</name>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Paint over sound that belongs to the current stem. To take sound out, paint it for the rest.</source>
        <translation>Über Klang malen, der zum aktuellen Stem gehört. Zum Entfernen für den Rest malen.</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>Wrote %1</source>
        <translation>Geschrieben: %1</translation>
    </message>
    <message>
        <source>“%1” exists already. Add --force to overwrite it.</source>
        <translation>„%1“ gibt es schon. Mit --force wird die Datei überschrieben.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its folder does not exist.</source>
        <translation>„%1“ kann nicht geschrieben werden: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>%1 of %2 songs failed.</source>
        <translation>%1 von %2 Liedern fehlgeschlagen.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Pulls out of a song whatever you can point at.

Usage: unbraid-cli separate SONG... -o DIR [hints] [settings]
       unbraid-cli export PROJECT -o DIR
       unbraid-cli demo -o DIR

Stems are written as “DIR/&lt;song&gt; - &lt;NAME&gt;.wav”. What no hint claims is named “rest”.
Exit status: 0 done, 1 bad input or a failed write, 2 bad usage.
</source>
        <translation>Holt aus einem Lied heraus, worauf Sie zeigen.

Aufruf: unbraid-cli separate SONG... -o DIR [Hinweise] [Einstellungen]
        unbraid-cli export PROJECT -o DIR
        unbraid-cli demo -o DIR

Stems werden als „DIR/&lt;Lied&gt; - &lt;NAME&gt;.wav“ geschrieben. Was kein Hinweis beansprucht, heißt „rest“.
Exit-Status: 0 fertig, 1 fehlerhafte Eingabe oder Schreibfehler, 2 falscher Aufruf.
</translation>
    </message>
    <message>
        <source>Hints, which may repeat and combine:</source>
        <translation>Hinweise, die sich wiederholen und kombinieren lassen:</translation>
    </message>
    <message>
        <source>A recording of that kind of sound alone.</source>
        <translation>Eine Aufnahme dieser Art von Klang allein.</translation>
    </message>
    <message>
        <source>A rough stem from another separator, to refine.</source>
        <translation>Ein grober Stem aus einem anderen Programm, zum Verfeinern.</translation>
    </message>
    <message>
        <source>Strokes in seconds and hertz, as the window exports them.</source>
        <translation>Striche in Sekunden und Hertz, wie das Fenster sie exportiert.</translation>
    </message>
    <message>
        <source>Any of these. With no hint or method, all three are found.</source>
        <translation>Beliebige davon. Ohne Hinweis und Methode werden alle drei gesucht.</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Where the stems go.</source>
        <translation>Wohin die Stems kommen.</translation>
    </message>
    <message>
        <source>One of %1. The first is the default.</source>
        <translation>Eines von %1. Das erste ist die Vorgabe.</translation>
    </message>
    <message>
        <source>One of the methods below. The default is auto.</source>
        <translation>Eine der Methoden unten. Die Vorgabe ist auto.</translation>
    </message>
    <message>
        <source>Start from the settings of the method&apos;s paper.</source>
        <translation>Von den Einstellungen aus dem Fachartikel der Methode ausgehen.</translation>
    </message>
    <message>
        <source>Without hints: group the components into stems named 1 to N.</source>
        <translation>Ohne Hinweise: die Komponenten zu Stems namens 1 bis N gruppieren.</translation>
    </message>
    <message>
        <source>Keep the project.</source>
        <translation>Das Projekt aufbewahren.</translation>
    </message>
    <message>
        <source>Write the settings, cost history and timings.</source>
        <translation>Einstellungen, Kostenverlauf und Zeiten schreiben.</translation>
    </message>
    <message>
        <source>Use at most N threads. The result is the same.</source>
        <translation>Höchstens N Threads nutzen. Das Ergebnis bleibt gleich.</translation>
    </message>
    <message>
        <source>Overwrite files.</source>
        <translation>Dateien überschreiben.</translation>
    </message>
    <message>
        <source>Print this, or the version.</source>
        <translation>Diese Hilfe oder die Version ausgeben.</translation>
    </message>
    <message>
        <source>Settings of every method [allowed; default]:</source>
        <translation>Einstellungen aller Methoden [erlaubt; Vorgabe]:</translation>
    </message>
    <message>
        <source>Reading hints</source>
        <translation>Hinweise lesen</translation>
    </message>
    <message>
        <source>The paint file “%1” has no strokes.</source>
        <translation>Die Strichdatei „%1“ enthält keine Striche.</translation>
    </message>
    <message>
        <source>Run “unbraid-cli --help” for the commands and options.</source>
        <translation>„unbraid-cli --help“ zeigt die Befehle und Optionen.</translation>
    </message>
    <message>
        <source>Cancelled. No unfinished file was left.</source>
        <translation>Abgebrochen. Es blieb keine unfertige Datei zurück.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>--%1 must be a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 muss eine ganze Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>--%1 takes NAME=FILE, such as vocals=take.wav, not “%2”.</source>
        <translation>--%1 erwartet NAME=FILE, etwa vocals=take.wav, nicht „%2“.</translation>
    </message>
    <message>
        <source>--find knows vocals, drums and bass, not “%1”.</source>
        <translation>--find kennt vocals, drums und bass, nicht „%1“.</translation>
    </message>
    <message>
        <source>--stems is for separating without hints. With hints, their names make the stems.</source>
        <translation>--stems ist für das Trennen ohne Hinweise. Mit Hinweisen ergeben deren Namen die Stems.</translation>
    </message>
    <message>
        <source>The method “%1” has no preset “%2”.</source>
        <translation>Die Methode „%1“ hat keine Voreinstellung „%2“.</translation>
    </message>
    <message>
        <source>The command must be separate, export or demo.</source>
        <translation>Der Befehl muss separate, export oder demo sein.</translation>
    </message>
    <message>
        <source>Name at least one song.</source>
        <translation>Nennen Sie mindestens ein Lied.</translation>
    </message>
    <message>
        <source>Name one project.</source>
        <translation>Nennen Sie genau ein Projekt.</translation>
    </message>
    <message>
        <source>The demo takes no song.</source>
        <translation>Die Demo nimmt kein Lied an.</translation>
    </message>
    <message>
        <source>--%1 does not go with the command “%2”.</source>
        <translation>--%1 passt nicht zum Befehl „%2“.</translation>
    </message>
    <message>
        <source>Say where the stems go, with -o DIR.</source>
        <translation>Geben Sie mit -o DIR an, wohin die Stems kommen.</translation>
    </message>
    <message>
        <source>A project holds one song, so --save does not go with several.</source>
        <translation>Ein Projekt enthält ein Lied, daher geht --save nicht mit mehreren.</translation>
    </message>
    <message>
        <source>The guide “%1” has a delay of %2 ms, and the part lies %3 semitones from it.</source>
        <translation>Der Guide „%1“ hat %2 ms Verzögerung, und die Stimme liegt %3 Halbtöne davon entfernt.</translation>
    </message>
    <message>
        <source>The guide “%1” has a delay of %2 ms. Its timing was followed, not its pitch.</source>
        <translation>Der Guide „%1“ hat %2 ms Verzögerung. Verfolgt wurde sein Rhythmus, nicht seine Tonhöhe.</translation>
    </message>
    <message>
        <source>Kept %1, which was there already</source>
        <translation>%1 war schon da und wurde behalten</translation>
    </message>
    <message>
        <source>Waiting for another process, which is at work on “%1”.</source>
        <translation>Warte auf einen anderen Prozess, der an „%1“ arbeitet.</translation>
    </message>
    <message>
        <source>Skipped %1, whose stems are there</source>
        <translation>%1 übersprungen: Die Stems sind schon da</translation>
    </message>
    <message>
        <source>--track N chooses another:</source>
        <translation>--track N wählt eine andere:</translation>
    </message>
    <message>
        <source>A SONG may also be a folder, an .m3u playlist, or “-” for standard input.</source>
        <translation>Ein SONG darf auch ein Ordner, eine .m3u-Playlist oder „-“ für die Standardeingabe sein.</translation>
    </message>
    <message>
        <source>The bit rate of mp3 or ogg, such as 192.</source>
        <translation>Die Bitrate von mp3 oder ogg, etwa 192.</translation>
    </message>
    <message>
        <source>Read each song&apos;s Nth sound track, from 1.</source>
        <translation>Die N-te Tonspur jedes Liedes lesen, ab 1 gezählt.</translation>
    </message>
    <message>
        <source>Leave out songs whose stems are all there, to resume or share a batch.</source>
        <translation>Lieder auslassen, deren Stems alle da sind, um einen Stapel fortzusetzen oder aufzuteilen.</translation>
    </message>
    <message>
        <source>Standard input holds one song, so “-” cannot repeat.</source>
        <translation>Die Standardeingabe enthält nur ein Lied, daher darf „-“ nur einmal stehen.</translation>
    </message>
    <message>
        <source>Standard input is the terminal. Pipe a song into it, or name a file.</source>
        <translation>Die Standardeingabe ist das Terminal. Ein Lied hineinleiten oder eine Datei angeben.</translation>
    </message>
    <message>
        <source>Cannot keep standard input in the temporary folder, which TMPDIR chooses: %1.</source>
        <translation>Die Standardeingabe kann nicht im temporären Ordner abgelegt werden, den TMPDIR bestimmt: %1.</translation>
    </message>
    <message>
        <source>Cannot read standard input: %1.</source>
        <translation>Die Standardeingabe kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>A take sung or played along with any stretch of the song.</source>
        <translation>Eine Aufnahme, zu einem beliebigen Abschnitt des Liedes gesungen oder gespielt.</translation>
    </message>
    <message>
        <source>Where that stem&apos;s guide begins, if the music repeats.</source>
        <translation>Wo der Guide dieses Stems beginnt, falls sich die Musik wiederholt.</translation>
    </message>
    <message>
        <source>Run demucs or audio-separator, and start from its stems.</source>
        <translation>demucs oder audio-separator ausführen und von dessen Stems ausgehen.</translation>
    </message>
    <message>
        <source>A MIDI file of the piece. Each track becomes a stem.</source>
        <translation>Eine MIDI-Datei des Stücks. Jede Spur wird ein Stem.</translation>
    </message>
    <message>
        <source>Only these tracks of it, by name or by number from 1.</source>
        <translation>Nur diese Spuren daraus, nach Name oder Nummer ab 1.</translation>
    </message>
    <message>
        <source>Also write each pitched stem as a MIDI file.</source>
        <translation>Jeden Stem mit Tonhöhe auch als MIDI-Datei schreiben.</translation>
    </message>
    <message>
        <source>--at takes NAME=SECONDS, such as vocals=62.5, not “%1”.</source>
        <translation>--at erwartet NAME=SEKUNDEN, etwa vocals=62.5, nicht „%1“.</translation>
    </message>
    <message>
        <source>--at names “%1”, which has no --guide.</source>
        <translation>--at nennt „%1“, wofür es keinen --guide gibt.</translation>
    </message>
    <message>
        <source>Name one MIDI file with --score.</source>
        <translation>Geben Sie mit --score genau eine MIDI-Datei an.</translation>
    </message>
    <message>
        <source>--part takes NAME=TRACK, such as alto=2, not “%1”.</source>
        <translation>--part erwartet NAME=SPUR, etwa alto=2, nicht „%1“.</translation>
    </message>
    <message>
        <source>From its second %1 on, it lies at %2 s in the song.</source>
        <translation>Ab seiner Sekunde %1 liegt er bei %2 s im Lied.</translation>
    </message>
    <message>
        <source>It also fits if it begins at %1 s. --at chooses.</source>
        <translation>Er passt auch, wenn er bei %1 s beginnt. --at wählt aus.</translation>
    </message>
    <message>
        <source>The score “%1” was found, and the song lies %2 semitones from it.</source>
        <translation>Die Partitur „%1“ wurde gefunden; das Lied liegt %2 Halbtöne davon entfernt.</translation>
    </message>
    <message>
        <source>Write the stems slower or faster, from 0.25 to 1.5, at the same pitch.</source>
        <translation>Die Stems langsamer oder schneller schreiben, von 0.25 bis 1.5, in gleicher Tonhöhe.</translation>
    </message>
    <message>
        <source>Write them up to 12 semitones higher or lower, at the same speed.</source>
        <translation>Sie bis zu 12 Halbtöne höher oder tiefer schreiben, im gleichen Tempo.</translation>
    </message>
    <message>
        <source>--speed must be from 0.25 to 1.5, or from 25% to 150%, not “%1”.</source>
        <translation>--speed muss zwischen 0.25 und 1.5 oder zwischen 25% und 150% liegen, nicht „%1“.</translation>
    </message>
    <message>
        <source>--transpose must be from -12 to 12 semitones, not “%1”.</source>
        <translation>--transpose muss zwischen -12 und 12 Halbtönen liegen, nicht „%1“.</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>A sound needs channels of one length, with samples that are finite numbers.</source>
        <translation>Ein Klang braucht gleich lange Kanäle, deren Samples endliche Zahlen sind.</translation>
    </message>
    <message>
        <source>The guide “%1” lies outside the song.</source>
        <translation>Der Guide „%1“ liegt außerhalb des Lieds.</translation>
    </message>
    <message>
        <source>Vocals, drums and bass can be found with no hint, but not “%1”.</source>
        <translation>Ohne Hinweis lassen sich vocals, drums und bass finden, aber nicht „%1“.</translation>
    </message>
    <message>
        <source>There is nothing to separate until a stem has been named.</source>
        <translation>Es gibt nichts zu trennen, solange kein Stem benannt ist.</translation>
    </message>
    <message>
        <source>There are no stems until the separation has run.</source>
        <translation>Stems gibt es erst, wenn die Trennung gelaufen ist.</translation>
    </message>
    <message>
        <source>There is no stem “%1”.</source>
        <translation>Es gibt keinen Stem „%1“.</translation>
    </message>
    <message>
        <source>The sound device has gone. Is it unplugged?</source>
        <translation>Das Audiogerät ist verschwunden. Wurde es abgezogen?</translation>
    </message>
    <message>
        <source>The sound device has stopped responding.</source>
        <translation>Das Audiogerät antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>The sound system did not start: %1.</source>
        <translation>Das Audiosystem ist nicht gestartet: %1.</translation>
    </message>
    <message>
        <source>No speakers or headphones were found, so nothing can be played.</source>
        <translation>Es wurden weder Lautsprecher noch Kopfhörer gefunden, daher kann nichts abgespielt werden.</translation>
    </message>
    <message>
        <source>No microphone was found, so nothing can be recorded.</source>
        <translation>Es wurde kein Mikrofon gefunden, daher kann nichts aufgenommen werden.</translation>
    </message>
    <message>
        <source>The sound device is not responding.</source>
        <translation>Das Audiogerät antwortet nicht.</translation>
    </message>
    <message>
        <source>The sound device is unplugged, or another program is using it.</source>
        <translation>Das Audiogerät ist abgezogen, oder ein anderes Programm benutzt es.</translation>
    </message>
    <message>
        <source>The sound device cannot be opened: %1.</source>
        <translation>Das Audiogerät lässt sich nicht öffnen: %1.</translation>
    </message>
    <message>
        <source>The take “%1” is damaged or cannot be read.</source>
        <translation>Der Take „%1“ ist beschädigt oder nicht lesbar.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Das ist ein Ordner.</translation>
    </message>
    <message>
        <source>It is a pipe or a device, not a file.</source>
        <translation>Das ist eine Pipe oder ein Gerät, keine Datei.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>It holds no sound.</source>
        <translation>Die Datei enthält keinen Ton.</translation>
    </message>
    <message>
        <source>“%1” is cut short or damaged. Only %2 of it could be read.</source>
        <translation>„%1“ ist abgeschnitten oder beschädigt. Nur %2 davon war lesbar.</translation>
    </message>
    <message>
        <source>“%1” is damaged in places, where its sound is missing.</source>
        <translation>„%1“ ist stellenweise beschädigt; dort fehlt der Ton.</translation>
    </message>
    <message>
        <source>“%1” holds more sound than its header says. All of it was read.</source>
        <translation>„%1“ enthält mehr Ton, als der Dateikopf angibt. Es wurde alles gelesen.</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n invalid sample(s) (NaN or infinite) became silence.</source>
        <translation>
            <numerusform>In „%1“ wurde %n ungültiges Sample (NaN oder unendlich) zu Stille.</numerusform>
            <numerusform>In „%1“ wurden %n ungültige Samples (NaN oder unendlich) zu Stille.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2</source>
        <translation>„%1“ kann nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>There is not enough memory for it.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht aus.</translation>
    </message>
    <message>
        <source>WAV, 32-bit float</source>
        <translation>WAV, 32-Bit-Gleitkomma</translation>
    </message>
    <message>
        <source>WAV, 16-bit</source>
        <translation>WAV, 16 Bit</translation>
    </message>
    <message>
        <source>WAV, 24-bit</source>
        <translation>WAV, 24 Bit</translation>
    </message>
    <message>
        <source>FLAC, 24-bit</source>
        <translation>FLAC, 24 Bit</translation>
    </message>
    <message>
        <source>Ogg Vorbis</source>
        <translation>Ogg Vorbis</translation>
    </message>
    <message>
        <source>MP3</source>
        <translation>MP3</translation>
    </message>
    <message>
        <source>There is no format “%1”. The formats are %2.</source>
        <translation>Es gibt kein Format „%1“. Die Formate sind %2.</translation>
    </message>
    <message>
        <source>MP3 cannot hold %1 channels. Choose WAV, FLAC or Ogg.</source>
        <translation>MP3 kann keine %1 Kanäle speichern. Wählen Sie WAV, FLAC oder Ogg.</translation>
    </message>
    <message>
        <source>It is an MP4 file without its index. It may not have been copied completely.</source>
        <translation>Das ist eine MP4-Datei ohne Index. Vielleicht wurde sie nicht vollständig kopiert.</translation>
    </message>
    <message>
        <source>It is not audio in a known format, or its start is damaged.</source>
        <translation>Die Datei hat kein bekanntes Audioformat, oder ihr Anfang ist beschädigt.</translation>
    </message>
    <message>
        <source>Its sound is in a format that cannot be decoded (%1).</source>
        <translation>Ihr Ton hat ein Format, das sich nicht dekodieren lässt (%1).</translation>
    </message>
    <message>
        <source>It holds no sound that can be decoded.</source>
        <translation>Die Datei enthält keinen dekodierbaren Ton.</translation>
    </message>
    <message>
        <source>It has no sound track.</source>
        <translation>Die Datei hat keine Tonspur.</translation>
    </message>
    <message>
        <source>Its sample rate is %1 Hz, and Unbraid takes %2 to %3 Hz.</source>
        <translation>Die Abtastrate ist %1 Hz, und Unbraid nimmt %2 bis %3 Hz an.</translation>
    </message>
    <message>
        <source>It has %1 channels, and Unbraid takes 1 to %2.</source>
        <translation>Die Datei hat %1 Kanäle, und Unbraid nimmt 1 bis %2 an.</translation>
    </message>
    <message>
        <source>It lasts %1. At its rate and channel count, Unbraid takes up to %2.</source>
        <translation>Die Dauer ist %1. Bei dieser Abtastrate und Kanalzahl nimmt Unbraid bis zu %2 an.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <translation>„%1“ kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Hummed guide</source>
        <translation>Gesummter Guide</translation>
    </message>
    <message>
        <source>There is nothing to export.</source>
        <translation>Es gibt nichts zu exportieren.</translation>
    </message>
    <message>
        <source>Cannot export: the folder “%1” is read-only.</source>
        <translation>Export nicht möglich: Der Ordner „%1“ ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Cannot export: “%1” is a file, not a folder.</source>
        <translation>Export nicht möglich: „%1“ ist eine Datei, kein Ordner.</translation>
    </message>
    <message>
        <source>Cannot export: “%1” is in the way, and is not a file.</source>
        <translation>Export nicht möglich: „%1“ ist im Weg und keine Datei.</translation>
    </message>
    <message>
        <source>“%1” already exists.</source>
        <translation>„%1“ gibt es schon.</translation>
    </message>
    <message>
        <source>All files were turned down by %1 dB so that none clips. 32-bit float WAV keeps the level.</source>
        <translation>Alle Dateien wurden um %1 dB abgesenkt, damit keine übersteuert. WAV mit 32-Bit-Gleitkomma behält den Pegel.</translation>
    </message>
    <message>
        <source>It is damaged, or was not copied completely.</source>
        <translation>Die Datei ist beschädigt oder wurde nicht vollständig kopiert.</translation>
    </message>
    <message>
        <source>It is not an Unbraid project.</source>
        <translation>Das ist kein Unbraid-Projekt.</translation>
    </message>
    <message>
        <source>It is damaged: it claims to hold more than a file of its size can.</source>
        <translation>Die Datei ist beschädigt: Sie gibt mehr Inhalt an, als in ihre Größe passt.</translation>
    </message>
    <message>
        <source>It needs %1 of memory, and this computer can give it %2.</source>
        <translation>Die Datei braucht %1 Arbeitsspeicher, und dieser Rechner kann ihr %2 geben.</translation>
    </message>
    <message>
        <source>It is damaged: “%1” is missing or wrong.</source>
        <translation>Die Datei ist beschädigt: „%1“ fehlt oder ist falsch.</translation>
    </message>
    <message>
        <source>It has more than %1 stems.</source>
        <translation>Das Projekt hat mehr als %1 Stems.</translation>
    </message>
    <message>
        <source>It is damaged: its manifest is not valid JSON.</source>
        <translation>Die Datei ist beschädigt: Ihr Manifest ist kein gültiges JSON.</translation>
    </message>
    <message>
        <source>It was saved by a newer Unbraid, in format %1. This one reads up to format %2.</source>
        <translation>Das Projekt wurde von einem neueren Unbraid im Format %1 gespeichert. Dieses liest bis Format %2.</translation>
    </message>
    <message>
        <source>Its paint and settings take more than %1 MB.</source>
        <translation>Striche und Einstellungen belegen mehr als %1 MB.</translation>
    </message>
    <message>
        <source>“%1” is what the other stems leave, so at least one other stem needs a hint.</source>
        <translation>„%1“ ist, was die anderen Stems übrig lassen; daher braucht mindestens ein anderer Stem einen Hinweis.</translation>
    </message>
    <message>
        <source>Its stems and splits do not form a tree.</source>
        <translation>Die Stems und Teilungen bilden keinen Baum.</translation>
    </message>
    <message>
        <source>Cannot save “%1”: %2</source>
        <translation>„%1“ kann nicht gespeichert werden: %2</translation>
    </message>
    <message>
        <source>a guide</source>
        <translation>einen Guide</translation>
    </message>
    <message>
        <source>an example</source>
        <translation>ein Beispiel</translation>
    </message>
    <message>
        <source>stems to start from</source>
        <translation>Stems als Ausgangspunkt</translation>
    </message>
    <message>
        <source>paint</source>
        <translation>Striche</translation>
    </message>
    <message>
        <source>parts to find</source>
        <translation>zu suchende Stimmen</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are %2.</source>
        <translation>Es gibt keine Methode „%1“. Die Methoden sind %2.</translation>
    </message>
    <message>
        <source>The method “%1” has no setting “%2”.</source>
        <translation>Die Methode „%1“ hat keine Einstellung „%2“.</translation>
    </message>
    <message>
        <source>The method “%1” cannot use %2. “auto” can.</source>
        <translation>Die Methode „%1“ kann %2 nicht verwenden. „auto“ kann es.</translation>
    </message>
    <message>
        <source>The method “%1” needs %2.</source>
        <translation>Die Methode „%1“ braucht %2.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>The guide “%1” is silent.</source>
        <translation>Der Guide „%1“ ist stumm.</translation>
    </message>
    <message>
        <source>The example “%1” is silent.</source>
        <translation>Das Beispiel „%1“ ist stumm.</translation>
    </message>
    <message>
        <source>The setting “window” must be even, not %1.</source>
        <translation>Die Einstellung „window“ muss gerade sein, nicht %1.</translation>
    </message>
    <message>
        <source>The setting “hop” must be at most half the window of %1, not %2.</source>
        <translation>Die Einstellung „hop“ darf höchstens das halbe Fenster von %1 sein, nicht %2.</translation>
    </message>
    <message>
        <source>This separation needs about %1 GB of memory, and there are %2 GB. With these settings %3 minutes would fit: use a shorter song, a longer hop or pooled bins.</source>
        <translation>Diese Trennung braucht etwa %1 GB Arbeitsspeicher, vorhanden sind %2 GB. Mit diesen Einstellungen würden %3 Minuten passen: Nehmen Sie ein kürzeres Lied, eine größere Schrittweite oder gebündelte Bins.</translation>
    </message>
    <message>
        <source>Free components</source>
        <translation>Freie Komponenten</translation>
    </message>
    <message>
        <source>Components for what no hint claims.</source>
        <translation>Komponenten für das, was kein Hinweis beansprucht.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Melodie</translation>
    </message>
    <message>
        <source>Follows parts that play one note at a time, from a sung guide or from paint.</source>
        <translation>Folgt einstimmigen Parts, nach einem gesungenen Guide oder nach Strichen.</translation>
    </message>
    <message>
        <source>Co-factorization</source>
        <translation>Ko-Faktorisierung</translation>
    </message>
    <message>
        <source>Finds what sounds like an example, such as a recording of drums alone.</source>
        <translation>Findet, was wie ein Beispiel klingt, etwa wie eine Aufnahme von Schlagzeug allein.</translation>
    </message>
    <message>
        <source>Shared components</source>
        <translation>Gemeinsame Komponenten</translation>
    </message>
    <message>
        <source>Components for each example.</source>
        <translation>Komponenten für jedes Beispiel.</translation>
    </message>
    <message>
        <source>Components for all else.</source>
        <translation>Komponenten für alles andere.</translation>
    </message>
    <message>
        <source>Example&apos;s weight</source>
        <translation>Gewicht des Beispiels</translation>
    </message>
    <message>
        <source>How much the whole example counts against the whole song.</source>
        <translation>Wie viel das ganze Beispiel gegenüber dem ganzen Lied zählt.</translation>
    </message>
    <message>
        <source>Plain NMF</source>
        <translation>Einfache NMF</translation>
    </message>
    <message>
        <source>Takes a song apart into notes and sounds, for you to group.</source>
        <translation>Zerlegt ein Lied in Töne und Klänge, die Sie gruppieren.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>How many spectra. Left automatic, it grows until one more stops paying.</source>
        <translation>Wie viele Spektren. Automatisch wächst die Zahl, bis sich ein weiteres nicht mehr lohnt.</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>What is factorized.</source>
        <translation>Was faktorisiert wird.</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Where the factors begin.</source>
        <translation>Womit die Faktoren beginnen.</translation>
    </message>
    <message>
        <source>NNDSVD</source>
        <translation>NNDSVD</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>Sparsity</source>
        <translation>Sparsamkeit</translation>
    </message>
    <message>
        <source>Favours few components at a time.</source>
        <translation>Bevorzugt wenige Komponenten zugleich.</translation>
    </message>
    <message>
        <source>Smoothness</source>
        <translation>Glätte</translation>
    </message>
    <message>
        <source>Favours activations that change slowly.</source>
        <translation>Bevorzugt Aktivierungen, die sich langsam ändern.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Stop once an iteration lowers the cost by less than this fraction.</source>
        <translation>Aufhören, sobald eine Iteration die Kosten um weniger als diesen Anteil senkt.</translation>
    </message>
    <message>
        <source>Gamma priors</source>
        <translation>Gamma-Priors</translation>
    </message>
    <message>
        <source>FitzGerald&apos;s method, for a guide in the part&apos;s own octave and with a like sound.</source>
        <translation>FitzGeralds Methode, für einen Guide in der Oktave der Stimme und mit ähnlichem Klang.</translation>
    </message>
    <message>
        <source>Guided components</source>
        <translation>Geführte Komponenten</translation>
    </message>
    <message>
        <source>Components for each guide.</source>
        <translation>Komponenten für jeden Guide.</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Iterations over which the priors fade out.</source>
        <translation>Iterationen, über die die Priors ausgeblendet werden.</translation>
    </message>
    <message>
        <source>How many sounds to look for.</source>
        <translation>Nach wie vielen Klängen gesucht wird.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>The divergence to minimize.</source>
        <translation>Die zu minimierende Divergenz.</translation>
    </message>
    <message>
        <source>Kullback-Leibler</source>
        <translation>Kullback-Leibler</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Kleinste Quadrate</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>Masken</translation>
    </message>
    <message>
        <source>Binary masks give each cell wholly to one stem.</source>
        <translation>Binäre Masken geben jede Zelle ganz einem Stem.</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>Weich</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binär</translation>
    </message>
    <message>
        <source>Time shifts</source>
        <translation>Zeitversätze</translation>
    </message>
    <message>
        <source>Frames in a pattern.</source>
        <translation>Frames in einem Muster.</translation>
    </message>
    <message>
        <source>Bins an octave</source>
        <translation>Bins pro Oktave</translation>
    </message>
    <message>
        <source>How fine the scale of pitch is.</source>
        <translation>Wie fein die Tonhöhenskala ist.</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumente</translation>
    </message>
    <message>
        <source>How many. Left automatic, one for each stem.</source>
        <translation>Wie viele. Automatisch eines für jeden Stem.</translation>
    </message>
    <message>
        <source>Pitch shifts</source>
        <translation>Tonhöhenversätze</translation>
    </message>
    <message>
        <source>The range of the notes, in bins upward from 55 Hz.</source>
        <translation>Der Umfang der Töne, in Bins aufwärts ab 55 Hz.</translation>
    </message>
    <message>
        <source>Where the patterns begin.</source>
        <translation>Womit die Muster beginnen.</translation>
    </message>
    <message>
        <source>Harmonic combs</source>
        <translation>Harmonische Kämme</translation>
    </message>
    <message>
        <source>Sharpening</source>
        <translation>Schärfung</translation>
    </message>
    <message>
        <source>Above 1, it favours one note at a time.</source>
        <translation>Über 1 bevorzugt sie einen Ton zur Zeit.</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Feinschliff</translation>
    </message>
    <message>
        <source>Iterations of a finer model of the notes that combs found.</source>
        <translation>Iterationen eines feineren Modells der Töne, die die Kämme gefunden haben.</translation>
    </message>
    <message>
        <source>NMF deconvolution (NMFD)</source>
        <translation>NMF-Entfaltung (NMFD)</translation>
    </message>
    <message>
        <source>Finds sounds that repeat with their whole decay, such as drum hits and plucked notes.</source>
        <translation>Findet Klänge, die sich samt Ausklang wiederholen, etwa Trommelschläge und gezupfte Töne.</translation>
    </message>
    <message>
        <source>2-D deconvolution (NMF2D)</source>
        <translation>2-D-Entfaltung (NMF2D)</translation>
    </message>
    <message>
        <source>Separates a few pitched instruments that play in different registers.</source>
        <translation>Trennt wenige Melodieinstrumente, die in verschiedenen Lagen spielen.</translation>
    </message>
    <message>
        <source>Tensor factorization (NTF)</source>
        <translation>Tensorfaktorisierung (NTF)</translation>
    </message>
    <message>
        <source>Separates sounds that stand at different places in the stereo field.</source>
        <translation>Trennt Klänge, die an verschiedenen Stellen im Stereobild stehen.</translation>
    </message>
    <message>
        <source>Shifted tensor factorization</source>
        <translation>Verschobene Tensorfaktorisierung</translation>
    </message>
    <message>
        <source>Separates a few pitched instruments by their sound and their stereo place.</source>
        <translation>Trennt wenige Melodieinstrumente nach Klang und Stereoposition.</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>Beta</translation>
    </message>
    <message>
        <source>The divergence: 0 is Itakura-Saito, 1 Kullback-Leibler and 2 least squares.</source>
        <translation>Die Divergenz: 0 ist Itakura-Saito, 1 Kullback-Leibler und 2 kleinste Quadrate.</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>Gruppieren nach</translation>
    </message>
    <message>
        <source>What decides which components share a stem.</source>
        <translation>Was entscheidet, welche Komponenten sich einen Stem teilen.</translation>
    </message>
    <message>
        <source>Timbre</source>
        <translation>Klangfarbe</translation>
    </message>
    <message>
        <source>Transposition</source>
        <translation>Transposition</translation>
    </message>
    <message>
        <source>Stereo place</source>
        <translation>Stereoposition</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Exactly this many iterations.</source>
        <translation>Genau so viele Iterationen.</translation>
    </message>
    <message>
        <source>Window (samples)</source>
        <translation>Fenster (Samples)</translation>
    </message>
    <message>
        <source>Samples in a frame. More sharpens pitch and blurs time.</source>
        <translation>Samples in einem Frame. Mehr schärft die Tonhöhe und verwischt die Zeit.</translation>
    </message>
    <message>
        <source>Hop (samples)</source>
        <translation>Schrittweite (Samples)</translation>
    </message>
    <message>
        <source>Samples from one frame to the next, at most half the window.</source>
        <translation>Samples von einem Frame zum nächsten, höchstens das halbe Fenster.</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>Pooling the high frequency bins is about four times as fast.</source>
        <translation>Die hohen Frequenz-Bins zu bündeln ist etwa viermal so schnell.</translation>
    </message>
    <message>
        <source>Pooled bins</source>
        <translation>Gebündelte Bins</translation>
    </message>
    <message>
        <source>Every bin</source>
        <translation>Jedes Bin</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Picks the random start.</source>
        <translation>Bestimmt den zufälligen Start.</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Wie im Fachartikel</translation>
    </message>
    <message>
        <source>it is not Unicode text; save it as UTF-8</source>
        <translation>sie ist kein Unicode-Text; speichern Sie sie als UTF-8</translation>
    </message>
    <message>
        <source>it must be an object in curly brackets</source>
        <translation>erwartet wird ein Objekt in geschweiften Klammern</translation>
    </message>
    <message>
        <source>“%1” is not one of the keys %2</source>
        <translation>„%1“ ist keiner der Schlüssel %2</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, written like 1.5, not “%4”</source>
        <translation>%1 muss eine Zahl von %2 bis %3 sein, geschrieben wie 1.5, nicht „%4“</translation>
    </message>
    <message>
        <source>point %1 must be two numbers with decimal points, [seconds, hertz]</source>
        <translation>Punkt %1 muss aus zwei Zahlen mit Dezimalpunkt bestehen, [Sekunden, Hertz]</translation>
    </message>
    <message>
        <source>the time of point %1</source>
        <translation>die Zeit von Punkt %1</translation>
    </message>
    <message>
        <source>the frequency of point %1</source>
        <translation>die Frequenz von Punkt %1</translation>
    </message>
    <message>
        <source>it needs a list of “points”</source>
        <translation>er braucht eine Liste „points“</translation>
    </message>
    <message>
        <source>a box needs exactly two points, not %1</source>
        <translation>ein Rechteck braucht genau zwei Punkte, nicht %1</translation>
    </message>
    <message>
        <source>a lasso needs at least three points</source>
        <translation>ein Lasso braucht mindestens drei Punkte</translation>
    </message>
    <message>
        <source>it needs the name of a “stem”</source>
        <translation>er braucht einen Namen unter „stem“</translation>
    </message>
    <message>
        <source>a file may name at most %1 stems</source>
        <translation>eine Datei darf höchstens %1 Stems nennen</translation>
    </message>
    <message>
        <source>its “tool” must be one of %1, not “%2”</source>
        <translation>„tool“ muss eines von %1 sein, nicht „%2“</translation>
    </message>
    <message>
        <source>its “strength”</source>
        <translation>„strength“</translation>
    </message>
    <message>
        <source>its “size” must be two numbers, [seconds, octaves]</source>
        <translation>„size“ muss aus zwei Zahlen bestehen, [Sekunden, Oktaven]</translation>
    </message>
    <message>
        <source>its width</source>
        <translation>die Breite</translation>
    </message>
    <message>
        <source>its height</source>
        <translation>die Höhe</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>sie ist leer</translation>
    </message>
    <message>
        <source>it is not valid JSON near line %1 (%2)</source>
        <translation>sie ist nahe Zeile %1 kein gültiges JSON (%2)</translation>
    </message>
    <message>
        <source>its “version”</source>
        <translation>„version“</translation>
    </message>
    <message>
        <source>it has version %1, and this program reads version 1</source>
        <translation>sie hat Version %1, und dieses Programm liest Version 1</translation>
    </message>
    <message>
        <source>it needs a list of at most %1 “strokes”</source>
        <translation>sie braucht eine Liste „strokes“ mit höchstens %1 Strichen</translation>
    </message>
    <message>
        <source>Cannot use stroke %1 of “%2”: %3.</source>
        <translation>Strich %1 von „%2“ ist nicht verwendbar: %3.</translation>
    </message>
    <message>
        <source>Cannot use the paint file “%1”: %2.</source>
        <translation>Die Strichdatei „%1“ ist nicht verwendbar: %2.</translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2.</source>
        <translation>„%1“ kann nicht geöffnet werden: %2.</translation>
    </message>
    <message>
        <source>The setting “%1” must be one of %2, not “%3”.</source>
        <translation>Die Einstellung „%1“ muss eines von %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>The setting “%1” must be a whole number from %2 to %3, not “%4”.</source>
        <translation>Die Einstellung „%1“ muss eine ganze Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>The setting “%1” must be a number from %2 to %3, not “%4”.</source>
        <translation>Die Einstellung „%1“ muss eine Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>Cannot make the folder “%1”: %2.</source>
        <translation>Der Ordner „%1“ kann nicht angelegt werden: %2.</translation>
    </message>
    <message>
        <source>%1 (direct)</source>
        <extracomment>A sound card that is used without the desktop&apos;s sound server.</extracomment>
        <translation>%1 (direkt)</translation>
    </message>
    <message>
        <source>The microphone has gone. Is it unplugged?</source>
        <translation>Das Mikrofon ist verschwunden. Wurde es abgezogen?</translation>
    </message>
    <message>
        <source>The microphone has stopped responding.</source>
        <translation>Das Mikrofon reagiert nicht mehr.</translation>
    </message>
    <message>
        <source>The microphone gave no sound for more than a minute.</source>
        <translation>Das Mikrofon hat über eine Minute lang keinen Ton geliefert.</translation>
    </message>
    <message>
        <source>its “reach” must be “here” or “song”, not “%1”</source>
        <translation>„reach“ muss „here“ oder „song“ sein, nicht „%1“</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. Only track %3 was read.</source>
        <translation>„%1“ hat %2 Tonspuren. Nur Spur %3 wurde gelesen.</translation>
    </message>
    <message>
        <source>The cover of “%1” is larger than %2 MB, and is not kept.</source>
        <translation>Das Cover von „%1“ ist größer als %2 MB und wird nicht übernommen.</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n Kanal</numerusform>
            <numerusform>%n Kanäle</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the formats mp3 and ogg take a bit rate, not %1.</source>
        <translation>Nur die Formate mp3 und ogg haben eine Bitrate, %1 nicht.</translation>
    </message>
    <message>
        <source>Ogg takes %1 to %2 kbit/s, not %3.</source>
        <translation>Ogg erlaubt %1 bis %2 kbit/s, nicht %3.</translation>
    </message>
    <message>
        <source>MP3 takes one of %1 kbit/s, not %2.</source>
        <translation>MP3 erlaubt %1 kbit/s, nicht %2.</translation>
    </message>
    <message>
        <source>At %1 Hz, MP3 has at most %2 kbit/s, so that was used.</source>
        <translation>Bei %1 Hz hat MP3 höchstens %2 kbit/s, daher wurde dieser Wert verwendet.</translation>
    </message>
    <message>
        <source>With this sample rate and these channels, Ogg cannot aim at %1 kbit/s. Its quality %2 was used.</source>
        <translation>Bei dieser Abtastrate und diesen Kanälen kann Ogg nicht auf %1 kbit/s zielen. Verwendet wurde Qualität %2.</translation>
    </message>
    <message>
        <source>Ogg cannot name the song’s speakers, so some channels will play from others. WAV and FLAC keep them.</source>
        <translation>Ogg kann die Lautsprecher des Liedes nicht benennen, daher erklingen einige Kanäle aus anderen. WAV und FLAC behalten sie.</translation>
    </message>
    <message numerus="yes">
        <source>It has %n sound track(s), so there is no track %1.</source>
        <translation>
            <numerusform>Die Datei hat %n Tonspur, also keine Spur %1.</numerusform>
            <numerusform>Die Datei hat %n Tonspuren, also keine Spur %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot hold a sample rate of %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 kann keine Abtastrate von %2 Hz speichern, daher wurde der Ton auf %3 Hz umgerechnet.</translation>
    </message>
    <message>
        <source>The guide “%1” does not seem to match the song, in its notes or its timing, so it was left out.</source>
        <translation>Der Guide „%1“ scheint weder in den Tönen noch im Rhythmus zum Lied zu passen und wurde daher ausgelassen.</translation>
    </message>
    <message>
        <source>Trust in the network</source>
        <translation>Vertrauen in das Netz</translation>
    </message>
    <message>
        <source>The network&apos;s say in the masks. 0 leaves them to the factors alone.</source>
        <translation>Der Einfluss des Netzes auf die Masken. Bei 0 bestimmen sie allein die Faktoren.</translation>
    </message>
    <message>
        <source>Refining of lines</source>
        <translation>Verfeinern von Linien</translation>
    </message>
    <message>
        <source>How far the waveform of a voice or another single line is mended after its mask.</source>
        <translation>Wie weit die Wellenform einer Stimme oder einer anderen einstimmigen Linie nach ihrer Maske ausgebessert wird.</translation>
    </message>
    <message>
        <source>Use of repeats</source>
        <translation>Nutzung von Wiederholungen</translation>
    </message>
    <message>
        <source>How far a sound&apos;s repeats correct it.</source>
        <translation>Wie weit die Wiederholungen eines Klangs ihn korrigieren.</translation>
    </message>
    <message>
        <source>Use of copies</source>
        <translation>Nutzung von Kopien</translation>
    </message>
    <message>
        <source>How far loops, pasted bars and echoes correct a stem.</source>
        <translation>Wie weit Loops, kopierte Takte und Echos einen Stem korrigieren.</translation>
    </message>
    <message>
        <source>Finds each stem from whatever hints it has. The best choice for most songs.</source>
        <translation>Findet jeden Stem anhand seiner Hinweise. Für die meisten Lieder die beste Wahl.</translation>
    </message>
    <message>
        <source>it is not a Standard MIDI file</source>
        <translation>sie ist keine Standard-MIDI-Datei</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>sie ist abgeschnitten</translation>
    </message>
    <message>
        <source>it is damaged in track %1</source>
        <translation>sie ist in Spur %1 beschädigt</translation>
    </message>
    <message>
        <source>it has format %1, and only 0 and 1 are one piece</source>
        <translation>sie hat das Format %1, und nur 0 und 1 sind ein einziges Stück</translation>
    </message>
    <message>
        <source>it has no unit of time</source>
        <translation>sie hat keine Zeiteinheit</translation>
    </message>
    <message>
        <source>it has more than %1 parts</source>
        <translation>sie hat mehr als %1 Stimmen</translation>
    </message>
    <message>
        <source>it has no notes</source>
        <translation>sie enthält keine Noten</translation>
    </message>
    <message>
        <source>it lasts more than %1 hours</source>
        <translation>sie dauert mehr als %1 Stunden</translation>
    </message>
    <message>
        <source>a part has more than %1 notes</source>
        <translation>eine Stimme hat mehr als %1 Noten</translation>
    </message>
    <message>
        <source>“%1” has no track “%2”. Its tracks are %3.</source>
        <translation>„%1“ hat keine Spur „%2“. Die Spuren sind %3.</translation>
    </message>
    <message>
        <source>Cannot use the MIDI file “%1”: %2.</source>
        <translation>Die MIDI-Datei „%1“ ist nicht verwendbar: %2.</translation>
    </message>
    <message>
        <source>The track “%1” cannot go to both “%2” and “%3”.</source>
        <translation>Die Spur „%1“ kann nicht zugleich zu „%2“ und „%3“ gehören.</translation>
    </message>
    <message>
        <source>a wand needs exactly one point, not %1</source>
        <translation>ein Zauberstab braucht genau einen Punkt, nicht %1</translation>
    </message>
    <message>
        <source>Cannot use “%1”: it is larger than %2 MB.</source>
        <translation>„%1“ ist nicht verwendbar: Die Datei ist größer als %2 MB.</translation>
    </message>
    <message>
        <source>%1 ms late</source>
        <translation>%1 ms zu spät</translation>
    </message>
    <message>
        <source>%1 ms early</source>
        <translation>%1 ms zu früh</translation>
    </message>
    <message>
        <source>%1 dB too loud</source>
        <translation>%1 dB zu laut</translation>
    </message>
    <message>
        <source>%1 dB too quiet</source>
        <translation>%1 dB zu leise</translation>
    </message>
    <message>
        <source>inverted</source>
        <translation>verpolt</translation>
    </message>
    <message>
        <source>“%1” was corrected: it was %2.</source>
        <translation>„%1“ wurde korrigiert: Es war %2.</translation>
    </message>
    <message>
        <source>“%1” is not a stem of this song: its sound is not in it.</source>
        <translation>„%1“ ist kein Stem dieses Liedes: Sein Klang kommt darin nicht vor.</translation>
    </message>
    <message>
        <source>The separator must be demucs or audio-separator, with or without “:MODEL”, not “%1”.</source>
        <translation>Das Trennprogramm muss demucs oder audio-separator sein, mit oder ohne „:MODELL“, nicht „%1“.</translation>
    </message>
    <message>
        <source>The program “%1” is not installed. This command installs it: %2</source>
        <translation>Das Programm „%1“ ist nicht installiert. Dieser Befehl installiert es: %2</translation>
    </message>
    <message>
        <source>“%1” made no stems.</source>
        <translation>„%1“ hat keine Stems erzeugt.</translation>
    </message>
    <message>
        <source>“%1” failed.</source>
        <translation>„%1“ ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>It said: %1</source>
        <translation>Die Meldung: %1</translation>
    </message>
    <message>
        <source>There are no stems in “%1”.</source>
        <translation>In „%1“ gibt es keine Stems.</translation>
    </message>
    <message>
        <source>“%1” holds several sets of stems. Choose the files or the folder of one.</source>
        <translation>„%1“ enthält mehrere Sätze von Stems. Wählen Sie die Dateien oder den Ordner eines Satzes.</translation>
    </message>
    <message>
        <source>The score “%1” does not seem to be of this song, so it was left out.</source>
        <translation>Die Partitur „%1“ scheint nicht zu diesem Lied zu gehören und wurde daher ausgelassen.</translation>
    </message>
    <message>
        <source>a score</source>
        <translation>eine Partitur</translation>
    </message>
    <message>
        <source>Strokes and steady sound apart</source>
        <translation>Schläge und stehende Klänge getrennt</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Sie ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>It is not a list of songs in plain text.</source>
        <translation>Sie ist keine Liste von Liedern in reinem Text.</translation>
    </message>
    <message>
        <source>Cannot open the playlist “%1”: %2</source>
        <translation>Die Playlist „%1“ kann nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>Cannot open “%1”: it is a web address, not a file.</source>
        <translation>„%1“ kann nicht geöffnet werden: Das ist eine Webadresse, keine Datei.</translation>
    </message>
    <message>
        <source>There are no songs in “%1”.</source>
        <translation>In „%1“ gibt es keine Lieder.</translation>
    </message>
    <message>
        <source>Cannot read the folder “%1”.</source>
        <translation>Der Ordner „%1“ kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Passed over “%1”, where the stems go.</source>
        <translation>„%1“ übergangen, weil dorthin die Stems geschrieben werden.</translation>
    </message>
    <message numerus="yes">
        <source>Passed over %n file(s) with no sound.</source>
        <translation>
            <numerusform>%n Datei ohne Ton übergangen.</numerusform>
            <numerusform>%n Dateien ohne Ton übergangen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A long recording needs temporary files, and “%1” cannot take %2 more: %3. Make room there, or name another folder in TMPDIR.</source>
        <translation>Eine lange Aufnahme braucht temporäre Dateien, und „%1“ kann keine weiteren %2 aufnehmen: %3. Schaffen Sie dort Platz, oder nennen Sie in TMPDIR einen anderen Ordner.</translation>
    </message>
</context>
<context>
    <name>EraserTool</name>
    <message>
        <source>Eraser</source>
        <translation>Radierer</translation>
    </message>
    <message>
        <source>Rub out paint, of whichever stem.</source>
        <translation>Striche wegradieren, gleich von welchem Stem.</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open a song or a project</source>
        <translation>Lied oder Projekt öffnen</translation>
    </message>
    <message>
        <source>Songs, videos and projects (%1 *%2)</source>
        <translation>Lieder, Videos und Projekte (%1 *%2)</translation>
    </message>
    <message>
        <source>Sound and video (%1)</source>
        <translation>Ton und Video (%1)</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Unbraid projects (*%1)</source>
        <translation>Unbraid-Projekte (*%1)</translation>
    </message>
    <message>
        <source>Save your work on “%1”?</source>
        <translation>Ihre Arbeit an „%1“ speichern?</translation>
    </message>
    <message>
        <source>If you do not, the changes since it was opened or saved are lost.</source>
        <translation>Andernfalls gehen die Änderungen seit dem Öffnen oder Speichern verloren.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Don’t save</source>
        <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Recover your unsaved work?</source>
        <translation>Ihre ungespeicherte Arbeit wiederherstellen?</translation>
    </message>
    <message>
        <source>Recover your unsaved work on “%1”?</source>
        <translation>Ihre ungespeicherte Arbeit an „%1“ wiederherstellen?</translation>
    </message>
    <message>
        <source>Unbraid ended before it was saved. It was last changed on %1.</source>
        <translation>Unbraid wurde beendet, bevor sie gespeichert war. Zuletzt geändert: %1.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard it</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Not now</source>
        <translation>&amp;Nicht jetzt</translation>
    </message>
    <message>
        <source>Waiting until the files are written…</source>
        <translation>Warten, bis die Dateien geschrieben sind…</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Choose a sound track</source>
        <translation>Tonspur wählen</translation>
    </message>
    <message>
        <source>This file has several sound tracks. Which one do you want to separate?</source>
        <translation>Diese Datei hat mehrere Tonspuren. Welche soll getrennt werden?</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Open the song first, and then drop this file on it.</source>
        <translation>Öffnen Sie zuerst das Lied und ziehen Sie dann diese Datei darauf.</translation>
    </message>
    <message>
        <source>Open this song with its stems?</source>
        <translation>Dieses Lied mit seinen Stems öffnen?</translation>
    </message>
    <message>
        <source>The file holds its drums, bass, other instruments and vocals as well as the mix.</source>
        <translation>Die Datei enthält neben der Mischung auch Schlagzeug, Bass, übrige Instrumente und Gesang.</translation>
    </message>
    <message>
        <source>&amp;Open with the stems</source>
        <translation>&amp;Mit den Stems öffnen</translation>
    </message>
    <message>
        <source>Open one &amp;track…</source>
        <translation>Eine &amp;Spur öffnen…</translation>
    </message>
    <message>
        <source>What is “%1”?</source>
        <translation>Was ist „%1“?</translation>
    </message>
    <message>
        <source>A guide was sung or played along with this song. A stem is a part of it from another separator. An example is that kind of sound alone.</source>
        <translation>Ein Guide wurde zu diesem Lied gesungen oder gespielt. Ein Stem ist ein Teil davon aus einem anderen Trennprogramm. Ein Beispiel ist diese Art von Klang allein.</translation>
    </message>
    <message>
        <source>Another &amp;song</source>
        <translation>Ein anderes &amp;Lied</translation>
    </message>
    <message>
        <source>A &amp;guide</source>
        <translation>Ein &amp;Guide</translation>
    </message>
    <message>
        <source>A s&amp;tem</source>
        <translation>Ein &amp;Stem</translation>
    </message>
    <message>
        <source>An &amp;example</source>
        <translation>Ein &amp;Beispiel</translation>
    </message>
</context>
<context>
    <name>HarmonicTool</name>
    <message>
        <source>Harmonic brush</source>
        <translation>Obertonpinsel</translation>
    </message>
    <message>
        <source>Trace the lowest line of a note or melody. Its overtones come with it.</source>
        <translation>Die unterste Linie eines Tons oder einer Melodie nachziehen. Die Obertöne kommen mit.</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
</context>
<context>
    <name>LassoTool</name>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Draw around sound that belongs to the current stem.</source>
        <translation>Klang umfahren, der zum aktuellen Stem gehört.</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
</context>
<context>
    <name>Recorded</name>
    <message>
        <source>Sung part</source>
        <translation>Gesungene Stimme</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Take %1</translation>
    </message>
    <message>
        <source>Example %1</source>
        <translation>Beispiel %1</translation>
    </message>
</context>
<context>
    <name>RecoveryFolder</name>
    <message>
        <source>The last try ended in a crash.</source>
        <translation>Der letzte Versuch endete mit einem Absturz.</translation>
    </message>
    <message>
        <source>The unsaved work cannot be recovered. What is left of it has been set aside in “%1”. %2</source>
        <translation>Die ungespeicherte Arbeit lässt sich nicht wiederherstellen. Was davon übrig ist, liegt in „%1“. %2</translation>
    </message>
    <message>
        <source>There is not enough memory to read all of it.</source>
        <translation>Der Arbeitsspeicher reicht nicht, um alles zu lesen.</translation>
    </message>
    <message>
        <source>No sound was found in the take “%1”.</source>
        <translation>Im Take „%1“ wurde kein Ton gefunden.</translation>
    </message>
    <message>
        <source>Parts of the take “%1” were damaged, and are silent.</source>
        <translation>Teile des Takes „%1“ waren beschädigt und sind stumm.</translation>
    </message>
</context>
<context>
    <name>SelectTool</name>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Click to move the playhead and see what sounds there. Drag to select.</source>
        <translation>Klicken setzt die Abspielposition und zeigt, was dort klingt. Ziehen wählt aus.</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
</context>
<context>
    <name>TimeRangeTool</name>
    <message>
        <source>Time range</source>
        <translation>Zeitbereich</translation>
    </message>
    <message>
        <source>Drag over a stretch in which only the current stem sounds.</source>
        <translation>Über einen Abschnitt ziehen, in dem nur der aktuelle Stem klingt.</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message>
        <source>The recording ended before it had begun, so there was nothing to keep.</source>
        <translation>Die Aufnahme endete, bevor sie begonnen hatte; es gab nichts zu behalten.</translation>
    </message>
    <message>
        <source>The recording was silent, so it was not kept. Is the microphone muted, or is another one chosen under Sound devices?</source>
        <translation>Die Aufnahme war stumm und wurde nicht behalten. Ist das Mikrofon stummgeschaltet oder unter „Audiogeräte“ ein anderes gewählt?</translation>
    </message>
    <message>
        <source>The recording is very quiet. Move closer to the microphone, or turn it up.</source>
        <translation>Die Aufnahme ist sehr leise. Gehen Sie näher ans Mikrofon oder drehen Sie es auf.</translation>
    </message>
    <message>
        <source>The recording was so loud that it clipped. If the result is poor, turn the microphone down and record again.</source>
        <translation>Die Aufnahme war so laut, dass sie übersteuert hat. Ist das Ergebnis schlecht, drehen Sie das Mikrofon zurück und nehmen Sie neu auf.</translation>
    </message>
    <message numerus="yes">
        <source>The sound dropped out %n time(s), first near %1. The recording may have a gap there, and is in time after it. A longer buffer under Sound devices helps.</source>
        <translation>
            <numerusform>Der Ton ist %n-mal ausgesetzt, nahe %1. Die Aufnahme hat dort vielleicht eine Lücke und ist danach im Takt. Ein längerer Puffer unter „Audiogeräte“ hilft.</numerusform>
            <numerusform>Der Ton ist %n-mal ausgesetzt, zuerst nahe %1. Die Aufnahme hat dort vielleicht eine Lücke und ist danach im Takt. Ein längerer Puffer unter „Audiogeräte“ hilft.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>WandTool</name>
    <message>
        <source>Wand</source>
        <translation>Zauberstab</translation>
    </message>
    <message>
        <source>Click a note to take it with its overtones. Alt+click takes it away.</source>
        <translation>Ein Klick nimmt einen Ton samt Obertönen. Alt+Klick nimmt ihn weg.</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>No note sounds there. Point at one of the level lines.</source>
        <translation>Dort klingt kein Ton. Zeigen Sie auf eine der waagerechten Linien.</translation>
    </message>
    <message>
        <source>Pick a note</source>
        <translation>Ton nehmen</translation>
    </message>
    <message>
        <source>Remove a note</source>
        <translation>Ton wegnehmen</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>%L1 Hz</source>
        <translation>%L1 Hz</translation>
    </message>
    <message>
        <source>%L1 kHz</source>
        <translation>%L1 kHz</translation>
    </message>
    <message>
        <source>C C♯ D D♯ E F F♯ G G♯ A A♯ B</source>
        <extracomment>The twelve notes from C upward, with a space between them.</extracomment>
        <translation>C Cis D Dis E F Fis G Gis A Ais H</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>%1 links</translation>
    </message>
    <message>
        <source>%1 right</source>
        <translation>%1 rechts</translation>
    </message>
    <message>
        <source>C D♭ D E♭ E F F♯ G A♭ A B♭ B</source>
        <extracomment>The twelve major keys from C upward, with a space between them.</extracomment>
        <translation>C Des D Es E F Fis G As A B H</translation>
    </message>
    <message>
        <source>C C♯ D E♭ E F F♯ G G♯ A B♭ B</source>
        <extracomment>The twelve minor keys from C upward, with a space between them.</extracomment>
        <translation>c cis d es e f fis g gis a b h</translation>
    </message>
    <message>
        <source>%1 minor</source>
        <translation>%1-Moll</translation>
    </message>
    <message>
        <source>%1 major</source>
        <translation>%1-Dur</translation>
    </message>
</context>
<context>
    <name>unbraid::AboutBox</name>
    <message>
        <source>About Unbraid</source>
        <translation>Über Unbraid</translation>
    </message>
    <message>
        <source>Pulls out of a song whatever you can point at. It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>Holt aus einem Lied heraus, worauf Sie zeigen. Es ist freie Software unter der GNU General Public License, Version 3 oder neuer, ohne jede Gewährleistung.</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliotheken</translation>
    </message>
    <message>
        <source>The built-in drum example was rendered with Frank Wen’s Fluid (R3) soundfont, under the MIT licence.</source>
        <translation>Das eingebaute Schlagzeugbeispiel wurde mit Frank Wens Soundfont Fluid (R3) erzeugt, unter der MIT-Lizenz.</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Lizenz</translation>
    </message>
</context>
<context>
    <name>unbraid::ActivationsView</name>
    <message>
        <source>Activations (H)</source>
        <translation>Aktivierungen (H)</translation>
    </message>
    <message>
        <source>When each component sounds. Drag a brush down over some, or around a stretch of them, to give them to the current stem.</source>
        <translation>Wann jede Komponente klingt. Einen Pinsel über einige oder um einen Abschnitt davon ziehen, um sie dem aktuellen Stem zu geben.</translation>
    </message>
</context>
<context>
    <name>unbraid::Autosave</name>
    <message>
        <source>Your work is not being autosaved. %1</source>
        <translation>Ihre Arbeit wird nicht automatisch gesichert. %1</translation>
    </message>
    <message>
        <source>Your work has been recovered. Save it to keep it.</source>
        <translation>Die Arbeit wurde wiederhergestellt. Zum Behalten speichern.</translation>
    </message>
    <message>
        <source>What could be read of your work has been recovered. Save it to keep it. %1 The files have been set aside in “%2”.</source>
        <translation>Was von der Arbeit lesbar war, wurde wiederhergestellt. Zum Behalten speichern. %1 Die Dateien wurden in „%2“ beiseitegelegt.</translation>
    </message>
</context>
<context>
    <name>unbraid::Banner</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation>Diese Meldung schließen</translation>
    </message>
</context>
<context>
    <name>unbraid::BeatRuler</name>
    <message>
        <source>Beat ruler</source>
        <translation>Taktlineal</translation>
    </message>
    <message>
        <source>Drag along the bars to loop them. K sets a marker.</source>
        <translation>Über Takte ziehen, um sie zu wiederholen. K setzt eine Marke.</translation>
    </message>
    <message>
        <source>%L1 bpm</source>
        <translation>%L1 bpm</translation>
    </message>
    <message>
        <source>bar %L1</source>
        <translation>Takt %L1</translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n Takt</numerusform>
            <numerusform>%n Takte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n beat(s)</source>
        <translation>
            <numerusform>%n Schlag</numerusform>
            <numerusform>%n Schläge</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unbraid::ComponentCommands</name>
    <message>
        <source>&amp;Listen</source>
        <translation>An&amp;hören</translation>
    </message>
    <message>
        <source>Hear the selected components alone</source>
        <translation>Die gewählten Komponenten allein hören</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Select si&amp;milar</source>
        <translation>Ähn&amp;liche auswählen</translation>
    </message>
    <message>
        <source>Add the components that sound and move like the selected ones</source>
        <translation>Die Komponenten hinzunehmen, die wie die gewählten klingen und verlaufen</translation>
    </message>
    <message>
        <source>Shift+S</source>
        <translation>Shift+S</translation>
    </message>
    <message>
        <source>&amp;Give to</source>
        <translation>&amp;Zuweisen an</translation>
    </message>
    <message>
        <source>&amp;Suggest a grouping</source>
        <translation>Gruppierung &amp;vorschlagen</translation>
    </message>
    <message>
        <source>By &amp;timbre</source>
        <translation>Nach &amp;Klangfarbe</translation>
    </message>
    <message>
        <source>Components of a like tone colour share a stem</source>
        <translation>Komponenten ähnlicher Klangfarbe teilen sich einen Stem</translation>
    </message>
    <message>
        <source>By t&amp;ransposition</source>
        <translation>Nach &amp;Transposition</translation>
    </message>
    <message>
        <source>Components that are one sound at different pitches share a stem</source>
        <translation>Komponenten, die ein Klang in verschiedenen Tonhöhen sind, teilen sich einen Stem</translation>
    </message>
    <message>
        <source>By stereo &amp;place</source>
        <translation>Nach &amp;Stereoposition</translation>
    </message>
    <message>
        <source>Components that stand together share a stem</source>
        <translation>Komponenten, die beieinander stehen, teilen sich einen Stem</translation>
    </message>
    <message>
        <source>&amp;Reset the grouping</source>
        <translation>&amp;Gruppierung zurücksetzen</translation>
    </message>
    <message>
        <source>Give every component back to where the method put it</source>
        <translation>Jede Komponente dorthin zurückgeben, wo die Methode sie hatte</translation>
    </message>
    <message>
        <source>S&amp;ort by</source>
        <translation>&amp;Sortieren nach</translation>
    </message>
    <message>
        <source>Put the components in this order, in the list and the plots</source>
        <translation>Die Komponenten in Liste und Diagrammen so ordnen</translation>
    </message>
    <message>
        <source>Export &amp;factors…</source>
        <translation>&amp;Faktoren exportieren…</translation>
    </message>
    <message>
        <source>Write W, H and their frequencies as NumPy files</source>
        <translation>W, H und ihre Frequenzen als NumPy-Dateien schreiben</translation>
    </message>
    <message>
        <source>Export factors</source>
        <translation>Faktoren exportieren</translation>
    </message>
    <message>
        <source>NumPy arrays (*.npy)</source>
        <translation>NumPy-Arrays (*.npy)</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>Diese Dateien ersetzen?</translation>
    </message>
    <message>
        <source>A &amp;new stem</source>
        <translation>&amp;Neuer Stem</translation>
    </message>
</context>
<context>
    <name>unbraid::ComponentModel</name>
    <message>
        <source>Stem</source>
        <translation>Stem</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Position</translation>
    </message>
</context>
<context>
    <name>unbraid::ComponentsPanel</name>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Drag components onto a stem to give them to it</source>
        <translation>Komponenten auf einen Stem ziehen, um sie ihm zu geben</translation>
    </message>
    <message>
        <source>Give the selected components to a stem</source>
        <translation>Die gewählten Komponenten einem Stem geben</translation>
    </message>
    <message>
        <source>Share all components out among the stems</source>
        <translation>Alle Komponenten auf die Stems verteilen</translation>
    </message>
</context>
<context>
    <name>unbraid::CostView</name>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>How far the model is from the song, at each iteration of the fit, as a percentage of the first.</source>
        <translation>Wie weit das Modell bei jeder Iteration vom Song entfernt ist, in Prozent der ersten.</translation>
    </message>
    <message>
        <source>Cost (%)</source>
        <translation>Kosten (%)</translation>
    </message>
</context>
<context>
    <name>unbraid::DevicesDialog</name>
    <message>
        <source>None found</source>
        <translation>Keines gefunden</translation>
    </message>
    <message>
        <source>The system’s choice</source>
        <translation>Vorgabe des Systems</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (nicht verbunden)</translation>
    </message>
    <message>
        <source>Count-in</source>
        <translation>Vorzähler</translation>
    </message>
    <message>
        <source>How long the song, or a beep a second, plays before a take begins</source>
        <translation>Wie lange das Lied oder ein Piepton pro Sekunde spielt, bevor ein Take beginnt</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Play on</source>
        <translation>Wiedergabe über</translation>
    </message>
    <message>
        <source>The speakers or headphones to play on</source>
        <translation>Die Lautsprecher oder Kopfhörer für die Wiedergabe</translation>
    </message>
    <message>
        <source>Record from</source>
        <translation>Aufnahme über</translation>
    </message>
    <message>
        <source>The microphone to sing into</source>
        <translation>Das Mikrofon, in das Sie singen</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>Choose a longer one if the sound stutters. Takes stay in time with any.</source>
        <translation>Wählen Sie einen längeren, wenn der Ton stottert. Takes bleiben mit jedem im Takt.</translation>
    </message>
    <message>
        <source>Sound devices</source>
        <translation>Audiogeräte</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>&amp;Look again</source>
        <translation>&amp;Neu suchen</translation>
    </message>
    <message>
        <source>Find devices that were just plugged in</source>
        <translation>Gerade angeschlossene Geräte finden</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Close this window. Your choices are remembered.</source>
        <translation>Dieses Fenster schließen. Ihre Wahl bleibt erhalten.</translation>
    </message>
    <message>
        <source>&amp;Play on:</source>
        <translation>&amp;Wiedergabe über:</translation>
    </message>
    <message>
        <source>&amp;Record from:</source>
        <translation>&amp;Aufnahme über:</translation>
    </message>
    <message>
        <source>Level:</source>
        <translation>Pegel:</translation>
    </message>
    <message>
        <source>&amp;Count-in:</source>
        <translation>&amp;Vorzähler:</translation>
    </message>
    <message>
        <source>&amp;Buffer:</source>
        <translation>&amp;Puffer:</translation>
    </message>
    <message>
        <source>Looking for devices…</source>
        <translation>Geräte werden gesucht…</translation>
    </message>
    <message>
        <source>No speakers or headphones were found. You can still separate and export.</source>
        <translation>Es wurden weder Lautsprecher noch Kopfhörer gefunden. Trennen und Exportieren geht trotzdem.</translation>
    </message>
    <message>
        <source>No microphone was found. Plug one in, and look again.</source>
        <translation>Es wurde kein Mikrofon gefunden. Schließen Sie eines an und suchen Sie neu.</translation>
    </message>
    <message>
        <source>Sing a few notes to see the level. Wear headphones if you can, so that the microphone hears only you.</source>
        <translation>Singen Sie ein paar Töne, um den Pegel zu sehen. Tragen Sie möglichst Kopfhörer, damit das Mikrofon nur Sie hört.</translation>
    </message>
</context>
<context>
    <name>unbraid::Document</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Regroup</source>
        <translation>Umgruppieren</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Malen</translation>
    </message>
    <message>
        <source>Wrote “%1”.</source>
        <translation>„%1“ wurde geschrieben.</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Rest</translation>
    </message>
    <message>
        <source>Vocals</source>
        <translation>Gesang</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Schlagzeug</translation>
    </message>
    <message>
        <source>Bass</source>
        <translation>Bass</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
</context>
<context>
    <name>unbraid::EditorPage</name>
    <message>
        <source>Side panel</source>
        <translation>Seitenleiste</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Point at the parts that you want</source>
        <translation>Zeigen Sie auf die Stimmen, die Sie wollen</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Takes</translation>
    </message>
    <message>
        <source>What you have sung, played or loaded</source>
        <translation>Was Sie gesungen, gespielt oder geladen haben</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>The pieces that the stems are made of</source>
        <translation>Die Teile, aus denen die Stems bestehen</translation>
    </message>
    <message>
        <source>S&amp;tems</source>
        <translation>S&amp;tems</translation>
    </message>
    <message>
        <source>Show the list of stems</source>
        <translation>Die Liste der Stems zeigen</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>&amp;Factors</source>
        <translation>&amp;Faktoren</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>Side &amp;panel</source>
        <translation>&amp;Seitenleiste</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>Once there are stems, show the pieces that they are made of</source>
        <translation>Sobald es Stems gibt, ihre Bestandteile zeigen</translation>
    </message>
    <message>
        <source>Show the jobs, the hints and the takes</source>
        <translation>Die Aufgaben, Hinweise und Aufnahmen zeigen</translation>
    </message>
</context>
<context>
    <name>unbraid::ExportDialog</name>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>und %n weitere</numerusform>
            <numerusform>und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Stems</source>
        <translation>Stems</translation>
    </message>
    <message>
        <source>Tick the stems to export</source>
        <translation>Die zu exportierenden Stems anhaken</translation>
    </message>
    <message>
        <source>How much of the song to export</source>
        <translation>Wie viel vom Lied exportiert wird</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>32-bit float WAV is exact. FLAC is smaller, and Ogg and MP3 are smallest.</source>
        <translation>WAV mit 32-Bit-Gleitkomma ist exakt. FLAC ist kleiner, Ogg und MP3 sind am kleinsten.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>What the name of each file begins with</source>
        <translation>Womit der Name jeder Datei beginnt</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Write the files</source>
        <translation>Die Dateien schreiben</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Export nothing</source>
        <translation>Nichts exportieren</translation>
    </message>
    <message>
        <source>&amp;Stems:</source>
        <translation>&amp;Stems:</translation>
    </message>
    <message>
        <source>As:</source>
        <translation>Als:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>Folder:</source>
        <translation>Ordner:</translation>
    </message>
    <message>
        <source>Files:</source>
        <translation>Dateien:</translation>
    </message>
    <message numerus="yes">
        <source>Replace %n file(s) of the same name?</source>
        <translation>
            <numerusform>%n gleichnamige Datei ersetzen?</numerusform>
            <numerusform>%n gleichnamige Dateien ersetzen?</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
    <message>
        <source>A file for &amp;each stem</source>
        <translation>Eine Datei für &amp;jeden Stem</translation>
    </message>
    <message>
        <source>The stems at their own level. Together they add up to the song.</source>
        <translation>Die Stems mit ihrem eigenen Pegel. Zusammen ergeben sie das Lied.</translation>
    </message>
    <message>
        <source>&amp;One file with the ticked stems</source>
        <translation>&amp;Eine Datei mit den angehakten Stems</translation>
    </message>
    <message>
        <source>Untick the vocals for karaoke, or the drums to play them</source>
        <translation>Ohne Haken beim Gesang wird es Karaoke, ohne Schlagzeug spielen Sie es selbst</translation>
    </message>
    <message>
        <source>One file as the &amp;mixer plays it</source>
        <translation>Eine Datei, wie der &amp;Mixer sie spielt</translation>
    </message>
    <message>
        <source>The whole song</source>
        <translation>Das ganze Lied</translation>
    </message>
    <message>
        <source>The selection, %1 to %2</source>
        <translation>Die Auswahl, %1 bis %2</translation>
    </message>
    <message>
        <source>mix</source>
        <translation>Mix</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>ohne %1</translation>
    </message>
    <message>
        <source>Tick at least one stem.</source>
        <translation>Haken Sie mindestens einen Stem an.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>&amp;Range:</source>
        <translation>&amp;Bereich:</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>For Ogg and MP3. A lower one gives smaller files.</source>
        <translation>Für Ogg und MP3. Eine niedrigere ergibt kleinere Dateien.</translation>
    </message>
    <message>
        <source>&amp;Bit rate:</source>
        <translation>Bit&amp;rate:</translation>
    </message>
    <message>
        <source>Automatic (high quality)</source>
        <translation>Automatisch (hohe Qualität)</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>Also the notes, as MI&amp;DI</source>
        <translation>Auch die Noten, als MI&amp;DI</translation>
    </message>
    <message>
        <source>Write a MIDI file for each stem that has pitch, in time with the song</source>
        <translation>Für jeden Stem mit Tonhöhe eine MIDI-Datei schreiben, synchron zum Lied</translation>
    </message>
    <message>
        <source>&amp;At the speed and in the key that you hear</source>
        <translation>&amp;In dem Tempo und der Tonart, die zu hören sind</translation>
    </message>
    <message>
        <source>Untick it for the speed and the key of the original</source>
        <translation>Ohne Haken gelten Tempo und Tonart des Originals</translation>
    </message>
    <message>
        <source>With the volume, pan, mute and solo of each stem</source>
        <translation>Mit Lautstärke, Panorama, Stumm und Solo jedes Stems</translation>
    </message>
    <message>
        <source>whole song</source>
        <translation>ganzer Song</translation>
    </message>
    <message>
        <source>%1 (not heard now)</source>
        <translation>%1 (gerade nicht zu hören)</translation>
    </message>
</context>
<context>
    <name>unbraid::Exporter</name>
    <message numerus="yes">
        <source>Exported %n file(s) to “%1”.</source>
        <translation>
            <numerusform>%n Datei nach „%1“ exportiert.</numerusform>
            <numerusform>%n Dateien nach „%1“ exportiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>The stem is ready now. Drag it again.</source>
        <translation>Der Stem ist jetzt bereit. Ziehen Sie ihn noch einmal.</translation>
    </message>
    <message>
        <source>The stem changed while it was being written. Drag it again.</source>
        <translation>Der Stem hat sich beim Schreiben geändert. Ziehen Sie ihn noch einmal.</translation>
    </message>
    <message>
        <source>The stem is kept as “%1”.</source>
        <translation>Der Stem bleibt als „%1“ erhalten.</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>„%1“ wurde exportiert.</translation>
    </message>
</context>
<context>
    <name>unbraid::FileActions</name>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a song, a video or a project</source>
        <translation>Ein Lied, ein Video oder ein Projekt öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Keep the song and all your work in one file</source>
        <translation>Das Lied und Ihre ganze Arbeit in einer Datei aufbewahren</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>Das Projekt unter anderem Namen speichern</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Write the stems as audio files</source>
        <translation>Die Stems als Audiodateien schreiben</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>„%1“ wurde gespeichert.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>%1[*] – Unbraid</source>
        <translation>%1[*] – Unbraid</translation>
    </message>
    <message>
        <source>These files differ in length, so they are not the stems of one song. Open one song at a time.</source>
        <translation>Diese Dateien sind verschieden lang und daher nicht die Stems eines Liedes. Öffnen Sie die Lieder einzeln.</translation>
    </message>
</context>
<context>
    <name>unbraid::Fitter</name>
    <message>
        <source>Separating…</source>
        <translation>Trennen…</translation>
    </message>
</context>
<context>
    <name>unbraid::FolderField</name>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Where the files go. It is made if it is missing.</source>
        <translation>Wohin die Dateien kommen. Fehlt er, wird er angelegt.</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>Den Ordner wählen</translation>
    </message>
    <message>
        <source>Export to</source>
        <translation>Exportieren nach</translation>
    </message>
</context>
<context>
    <name>unbraid::HintCommands</name>
    <message>
        <source>&amp;Find vocals, drums and bass</source>
        <translation>Gesang, Schlagzeug und Bass &amp;finden</translation>
    </message>
    <message>
        <source>Make these three stems with no help, to correct afterwards</source>
        <translation>Diese drei Stems ohne Hilfe erzeugen, zum späteren Korrigieren</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Make this one stem with no help</source>
        <translation>Diesen einen Stem ohne Hilfe erzeugen</translation>
    </message>
    <message>
        <source>Find &amp;vocals</source>
        <translation>&amp;Gesang finden</translation>
    </message>
    <message>
        <source>Find &amp;drums</source>
        <translation>&amp;Schlagzeug finden</translation>
    </message>
    <message>
        <source>Find &amp;bass</source>
        <translation>&amp;Bass finden</translation>
    </message>
    <message>
        <source>Add guide</source>
        <translation>Guide hinzufügen</translation>
    </message>
    <message>
        <source>Sung part</source>
        <translation>Gesungene Stimme</translation>
    </message>
    <message>
        <source>Load a &amp;guide…</source>
        <translation>G&amp;uide laden…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Load a guide</source>
        <translation>Guide laden</translation>
    </message>
    <message>
        <source>&amp;Load an example…</source>
        <translation>Beispiel &amp;laden…</translation>
    </message>
    <message>
        <source>Use a recording of that kind of sound alone</source>
        <translation>Eine Aufnahme dieser Art von Klang allein verwenden</translation>
    </message>
    <message>
        <source>Load an example</source>
        <translation>Beispiel laden</translation>
    </message>
    <message>
        <source>&amp;Use the selection as an example</source>
        <translation>&amp;Auswahl als Beispiel verwenden</translation>
    </message>
    <message>
        <source>Learn a part from a selected stretch in which it plays alone</source>
        <translation>Eine Stimme aus einem gewählten Abschnitt lernen, in dem sie allein spielt</translation>
    </message>
    <message>
        <source>Use the built-in dru&amp;ms</source>
        <translation>&amp;Eingebautes Schlagzeug verwenden</translation>
    </message>
    <message>
        <source>Learn what drums sound like from Unbraid’s own example</source>
        <translation>Aus Unbraids eigenem Beispiel lernen, wie Schlagzeug klingt</translation>
    </message>
    <message>
        <source>Built-in drums</source>
        <translation>Eingebautes Schlagzeug</translation>
    </message>
    <message>
        <source>&amp;Paint a part</source>
        <translation>Stimme &amp;malen</translation>
    </message>
    <message>
        <source>Take the brush, with a stem to paint for</source>
        <translation>Den Pinsel nehmen, mit einem Stem, für den gemalt wird</translation>
    </message>
    <message>
        <source>&amp;Fill with paint</source>
        <translation>Aus&amp;füllen</translation>
    </message>
    <message>
        <source>Give the selection to the current stem</source>
        <translation>Die Auswahl dem aktuellen Stem geben</translation>
    </message>
    <message>
        <source>Shift+F</source>
        <translation>Shift+F</translation>
    </message>
    <message>
        <source>&amp;Import paint…</source>
        <translation>Striche &amp;importieren…</translation>
    </message>
    <message>
        <source>Add the strokes of a paint file</source>
        <translation>Die Striche einer Strichdatei hinzufügen</translation>
    </message>
    <message>
        <source>Import paint</source>
        <translation>Striche importieren</translation>
    </message>
    <message>
        <source>Paint (*.json)</source>
        <translation>Striche (*.json)</translation>
    </message>
    <message>
        <source>Export &amp;paint…</source>
        <translation>S&amp;triche exportieren…</translation>
    </message>
    <message>
        <source>Write the strokes as a file for the command line</source>
        <translation>Die Striche als Datei für die Befehlszeile schreiben</translation>
    </message>
    <message>
        <source>Separate &amp;afresh</source>
        <translation>&amp;Neu trennen</translation>
    </message>
    <message>
        <source>Run the method from its start. With no hints, it takes the sound apart by itself</source>
        <translation>Die Methode von vorn ausführen. Ohne Hinweise zerlegt sie den Klang von selbst</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>Find parts</source>
        <translation>Stimmen finden</translation>
    </message>
    <message>
        <source>That has been looked for already.</source>
        <translation>Danach wurde schon gesucht.</translation>
    </message>
    <message>
        <source>Add example</source>
        <translation>Beispiel hinzufügen</translation>
    </message>
    <message>
        <source>Add stem</source>
        <translation>Stem hinzufügen</translation>
    </message>
    <message>
        <source>Export paint</source>
        <translation>Striche exportieren</translation>
    </message>
    <message>
        <source>Separate afresh</source>
        <translation>Neu trennen</translation>
    </message>
    <message>
        <source>Only &amp;here</source>
        <translation>Nur &amp;hier</translation>
    </message>
    <message>
        <source>The next stroke or take changes only its own stretch</source>
        <translation>Der nächste Strich oder Take ändert nur seinen eigenen Abschnitt</translation>
    </message>
    <message>
        <source>&amp;Whole song</source>
        <translation>Gan&amp;zes Lied</translation>
    </message>
    <message>
        <source>What the next stroke or take shows is found everywhere</source>
        <translation>Was der nächste Strich oder Take zeigt, wird überall gesucht</translation>
    </message>
    <message>
        <source>Use a take that was sung or played along with any stretch of the song</source>
        <translation>Eine Aufnahme verwenden, die zu einem beliebigen Abschnitt des Liedes gesungen oder gespielt wurde</translation>
    </message>
    <message>
        <source>Load a MIDI s&amp;core…</source>
        <translation>MIDI-Partitur laden…</translation>
    </message>
    <message>
        <source>Make a stem of each track of a MIDI file of this piece</source>
        <translation>Aus jeder Spur einer MIDI-Datei dieses Stücks einen Stem machen</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Load a MIDI score</source>
        <translation>MIDI-Partitur laden</translation>
    </message>
    <message>
        <source>MIDI files (*.mid *.midi *.kar *.rmi)</source>
        <translation>MIDI-Dateien (*.mid *.midi *.kar *.rmi)</translation>
    </message>
    <message>
        <source>Add score</source>
        <translation>Partitur hinzufügen</translation>
    </message>
</context>
<context>
    <name>unbraid::HintModel</name>
    <message>
        <source>Remove hint</source>
        <translation>Hinweis entfernen</translation>
    </message>
    <message>
        <source>Find: %1</source>
        <translation>Finden: %1</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>Beispiel: %1</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>Ausgangspunkt: %1</translation>
    </message>
    <message>
        <source>Paint: one stroke</source>
        <translation>Gemalt: ein Strich</translation>
    </message>
    <message numerus="yes">
        <source>Paint: %Ln strokes</source>
        <translation>
            <numerusform>Gemalt: %Ln Strich</numerusform>
            <numerusform>Gemalt: %Ln Striche</numerusform>
        </translation>
    </message>
    <message>
        <source>Guide: %1</source>
        <translation>Guide: %1</translation>
    </message>
    <message>
        <source>%L1 s early</source>
        <translation>%L1 s zu früh</translation>
    </message>
    <message>
        <source>%L1 s late</source>
        <translation>%L1 s zu spät</translation>
    </message>
    <message>
        <source>no pitch, so its timing leads</source>
        <translation>keine Tonhöhe, daher führt der Rhythmus</translation>
    </message>
    <message>
        <source>an octave</source>
        <translation>eine Oktave</translation>
    </message>
    <message>
        <source>a semitone</source>
        <translation>einen Halbton</translation>
    </message>
    <message numerus="yes">
        <source>%Ln semitones</source>
        <translation>
            <numerusform>%Ln Halbton</numerusform>
            <numerusform>%Ln Halbtöne</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 low</source>
        <extracomment>%1 is an interval, such as &quot;2 semitones&quot;.</extracomment>
        <translation>%1 tiefer</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1 höher</translation>
    </message>
    <message>
        <source>replaced by a later take</source>
        <translation>durch einen späteren Take ersetzt</translation>
    </message>
    <message>
        <source>does not match the song</source>
        <translation>passt nicht zum Lied</translation>
    </message>
    <message>
        <source>found at %1</source>
        <translation>gefunden bei %1</translation>
    </message>
    <message>
        <source>Score: %1</source>
        <translation>Partitur: %1</translation>
    </message>
</context>
<context>
    <name>unbraid::Jobs</name>
    <message>
        <source>There is not enough memory for that.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht aus.</translation>
    </message>
</context>
<context>
    <name>unbraid::KaraokeCommands</name>
    <message>
        <source>&amp;Karaoke: remove the vocals</source>
        <translation>&amp;Karaoke: Gesang entfernen</translation>
    </message>
    <message>
        <source>Find the vocals, and play the song without them</source>
        <translation>Den Gesang finden und den Song ohne ihn abspielen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>Save the &amp;karaoke</source>
        <translation>&amp;Karaoke speichern</translation>
    </message>
    <message>
        <source>Write what you hear as one file, in the folder of your exports</source>
        <translation>Das Gehörte als eine Datei in den Exportordner schreiben</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>karaoke</source>
        <translation>Karaoke</translation>
    </message>
    <message>
        <source>Karaoke</source>
        <translation>Karaoke</translation>
    </message>
</context>
<context>
    <name>unbraid::LanguageMenu</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>The language changes when Unbraid is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Unbraid.</translation>
    </message>
    <message>
        <source>&amp;As the system</source>
        <translation>&amp;Wie das System</translation>
    </message>
    <message>
        <source>Use the system’s language if Unbraid speaks it, and otherwise English</source>
        <translation>Die Sprache des Systems verwenden, wenn Unbraid sie spricht, sonst Englisch</translation>
    </message>
    <message>
        <source>The original text</source>
        <translation>Der Originaltext</translation>
    </message>
    <message>
        <source>Translated by a language model</source>
        <translation>Von einem Sprachmodell übersetzt</translation>
    </message>
</context>
<context>
    <name>unbraid::LevelMeter</name>
    <message>
        <source>Microphone level</source>
        <translation>Mikrofonpegel</translation>
    </message>
    <message>
        <source>The microphone’s level. Aim for the right half. Red means that it is too loud.</source>
        <translation>Der Pegel des Mikrofons. Zielen Sie auf die rechte Hälfte. Rot heißt zu laut.</translation>
    </message>
</context>
<context>
    <name>unbraid::MainWindow</name>
    <message>
        <source>Pulls out of a song whatever you can point at.</source>
        <translation>Holt aus einem Lied heraus, worauf Sie zeigen.</translation>
    </message>
    <message>
        <source>A song, a video or a project to open.</source>
        <translation>Ein Lied, Video oder Projekt zum Öffnen.</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>Open a short song with a hummed guide</source>
        <translation>Ein kurzes Lied mit gesummtem Guide öffnen</translation>
    </message>
    <message>
        <source>Press Space to play, and S to hear the vocals alone.</source>
        <translation>Die Leertaste spielt ab, und mit S hören Sie den Gesang allein.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Export pi&amp;cture…</source>
        <translation>&amp;Bild exportieren…</translation>
    </message>
    <message>
        <source>Write the plots as a PNG or PDF file</source>
        <translation>Die Diagramme als PNG- oder PDF-Datei schreiben</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Bee&amp;nden</translation>
    </message>
    <message>
        <source>Close Unbraid</source>
        <translation>Unbraid schließen</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;Separate</source>
        <translation>&amp;Trennen</translation>
    </message>
    <message>
        <source>Ste&amp;m</source>
        <translation>&amp;Stem</translation>
    </message>
    <message>
        <source>&amp;Components</source>
        <translation>&amp;Komponenten</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>Werk&amp;zeuge</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>&amp;Tasten und Maus</translation>
    </message>
    <message>
        <source>List every shortcut</source>
        <translation>Alle Tastenkürzel auflisten</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>&amp;About Unbraid</source>
        <translation>Über &amp;Unbraid</translation>
    </message>
    <message>
        <source>Show the version and the licences</source>
        <translation>Version und Lizenzen zeigen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>Anordnung zu&amp;rücksetzen</translation>
    </message>
    <message>
        <source>Show every panel at its first size</source>
        <translation>Jeden Bereich in seiner ursprünglichen Größe zeigen</translation>
    </message>
    <message>
        <source>Dar&amp;k theme</source>
        <translation>Dun&amp;kles Design</translation>
    </message>
    <message>
        <source>Light text on dark panels</source>
        <translation>Helle Schrift auf dunklem Grund</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>&amp;Helles Design</translation>
    </message>
    <message>
        <source>Dark text on light panels</source>
        <translation>Dunkle Schrift auf hellem Grund</translation>
    </message>
    <message>
        <source>Export picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>&amp;Many songs…</source>
        <translation>&amp;Viele Songs…</translation>
    </message>
    <message>
        <source>Separate a whole list of songs, one after another</source>
        <translation>Eine ganze Liste von Songs nacheinander trennen</translation>
    </message>
    <message>
        <source>&amp;History…</source>
        <translation>&amp;Verlauf…</translation>
    </message>
    <message>
        <source>List the steps that can be undone</source>
        <translation>Die Schritte auflisten, die sich rückgängig machen lassen</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>P&amp;ractise</source>
        <translation>&amp;Üben</translation>
    </message>
    <message>
        <source>User &amp;guide</source>
        <translation>&amp;Anleitung</translation>
    </message>
    <message>
        <source>Read how to do each job</source>
        <translation>Nachlesen, wie jede Aufgabe geht (auf Englisch)</translation>
    </message>
    <message>
        <source>Ctrl+F1</source>
        <translation>Ctrl+F1</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Click a step to go back or forward to it</source>
        <translation>Ein Klick führt zu diesem Schritt zurück oder vor</translation>
    </message>
    <message>
        <source>As it was opened</source>
        <translation>Wie beim Öffnen</translation>
    </message>
</context>
<context>
    <name>unbraid::Manual</name>
    <message>
        <source>User guide</source>
        <translation>Anleitung</translation>
    </message>
</context>
<context>
    <name>unbraid::MarkerCommands</name>
    <message>
        <source>Loop four &amp;bars</source>
        <translation>&amp;Vier Takte wiederholen</translation>
    </message>
    <message>
        <source>Repeat four bars, from the one that the playhead is in</source>
        <translation>Vier Takte ab dem Takt der Abspielposition wiederholen</translation>
    </message>
    <message>
        <source>Shift+L</source>
        <translation>Shift+L</translation>
    </message>
    <message>
        <source>Snap selections to b&amp;eats</source>
        <translation>Auswahl an Schlägen &amp;einrasten</translation>
    </message>
    <message>
        <source>Begin and end each selection on a beat</source>
        <translation>Jede Auswahl auf einem Schlag beginnen und enden lassen</translation>
    </message>
    <message>
        <source>Mark the playhead, or keep the selection as a region to loop</source>
        <translation>Die Abspielposition markieren oder die Auswahl als Schleife merken</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>&amp;Rename the marker…</source>
        <translation>Marke &amp;umbenennen…</translation>
    </message>
    <message>
        <source>Name the marker at or before the playhead</source>
        <translation>Die Marke an oder vor der Abspielposition benennen</translation>
    </message>
    <message>
        <source>Shift+K</source>
        <translation>Shift+K</translation>
    </message>
    <message>
        <source>&amp;Delete the marker</source>
        <translation>Marke &amp;löschen</translation>
    </message>
    <message>
        <source>Remove the marker at or before the playhead</source>
        <translation>Die Marke an oder vor der Abspielposition entfernen</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Delete marker</source>
        <translation>Marke löschen</translation>
    </message>
    <message>
        <source>&amp;Previous marker</source>
        <translation>V&amp;orige Marke</translation>
    </message>
    <message>
        <source>Go back to a marker, and loop it if it is a region</source>
        <translation>Zur vorigen Marke gehen; ein Bereich wird wiederholt</translation>
    </message>
    <message>
        <source>Ctrl+Left</source>
        <translation>Ctrl+Left</translation>
    </message>
    <message>
        <source>&amp;Next marker</source>
        <translation>&amp;Nächste Marke</translation>
    </message>
    <message>
        <source>Go on to a marker, and loop it if it is a region</source>
        <translation>Zur nächsten Marke gehen; ein Bereich wird wiederholt</translation>
    </message>
    <message>
        <source>Ctrl+Right</source>
        <translation>Ctrl+Right</translation>
    </message>
    <message>
        <source>Add marker</source>
        <translation>Marke setzen</translation>
    </message>
    <message>
        <source>Loop %L1</source>
        <translation>Schleife %L1</translation>
    </message>
    <message>
        <source>Marker %L1</source>
        <translation>Marke %L1</translation>
    </message>
    <message>
        <source>Double-click a marker in the beat ruler to name it.</source>
        <translation>Ein Doppelklick im Taktlineal benennt eine Marke.</translation>
    </message>
    <message>
        <source>Rename the marker</source>
        <translation>Marke umbenennen</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Rename marker</source>
        <translation>Marke umbenennen</translation>
    </message>
    <message>
        <source>&amp;Add a marker or a loop region</source>
        <translation>Marke oder Schleifenbereich &amp;setzen</translation>
    </message>
</context>
<context>
    <name>unbraid::MethodForm</name>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>How the sound is taken apart</source>
        <translation>Wie der Klang zerlegt wird</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Voreinstellung</translation>
    </message>
    <message>
        <source>Our defaults, or the settings of the method’s paper</source>
        <translation>Unsere Vorgaben oder die Einstellungen aus dem Fachartikel der Methode</translation>
    </message>
    <message>
        <source>Your own settings</source>
        <translation>Eigene Einstellungen</translation>
    </message>
    <message>
        <source>Change method</source>
        <translation>Methode ändern</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>Einstellungen ändern</translation>
    </message>
    <message>
        <source>Default settings</source>
        <translation>Vorgaben</translation>
    </message>
</context>
<context>
    <name>unbraid::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Click to move the playhead, drag to move the view, or drag with Shift to set a loop. Amber marks where a hint would pay most; N goes there.</source>
        <translation>Klicken setzt die Abspielposition, Ziehen verschiebt die Ansicht, und Ziehen mit Umschalt setzt eine Schleife. Gelb zeigt, wo ein Hinweis am meisten bringt; N springt dorthin.</translation>
    </message>
</context>
<context>
    <name>unbraid::PaceCommands</name>
    <message>
        <source>&amp;Speed</source>
        <translation>&amp;Tempo</translation>
    </message>
    <message>
        <source>&amp;Transpose</source>
        <translation>T&amp;ransponieren</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>&amp;Langsamer</translation>
    </message>
    <message>
        <source>Play a little slower, at the same pitch</source>
        <translation>Etwas langsamer abspielen, in gleicher Tonhöhe</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>&amp;Schneller</translation>
    </message>
    <message>
        <source>Play a little faster, at the same pitch</source>
        <translation>Etwas schneller abspielen, in gleicher Tonhöhe</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>Play at this speed, at the same pitch</source>
        <translation>In diesem Tempo abspielen, in gleicher Tonhöhe</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>&amp;Höher</translation>
    </message>
    <message>
        <source>Play a semitone higher, at the same speed</source>
        <translation>Einen Halbton höher abspielen, im gleichen Tempo</translation>
    </message>
    <message>
        <source>Shift+Up</source>
        <translation>Shift+Up</translation>
    </message>
    <message>
        <source>&amp;Lower</source>
        <translation>&amp;Tiefer</translation>
    </message>
    <message>
        <source>Play a semitone lower, at the same speed</source>
        <translation>Einen Halbton tiefer abspielen, im gleichen Tempo</translation>
    </message>
    <message>
        <source>Shift+Down</source>
        <translation>Shift+Down</translation>
    </message>
    <message>
        <source>Play so many semitones higher or lower, at the same speed</source>
        <translation>So viele Halbtöne höher oder tiefer abspielen, im gleichen Tempo</translation>
    </message>
</context>
<context>
    <name>unbraid::PaintBar</name>
    <message>
        <source>Current stem</source>
        <translation>Aktueller Stem</translation>
    </message>
    <message>
        <source>The stem that paint goes to (1 to 9)</source>
        <translation>Der Stem, für den gemalt wird (1 bis 9)</translation>
    </message>
    <message>
        <source>New stem</source>
        <translation>Neuer Stem</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>The width of the brush and the eraser ([ and ])</source>
        <translation>Die Breite von Pinsel und Radierer ([ und ])</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>How sure you are of a stroke</source>
        <translation>Wie sicher Sie sich bei einem Strich sind</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>What the spectrogram shows</source>
        <translation>Was das Spektrogramm zeigt</translation>
    </message>
    <message>
        <source>Scale, resolution, brightness and contrast</source>
        <translation>Skala, Auflösung, Helligkeit und Kontrast</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>How much of the song the next stroke or take may change</source>
        <translation>Wie viel vom Lied der nächste Strich oder Take ändern darf</translation>
    </message>
</context>
<context>
    <name>unbraid::Piano</name>
    <message>
        <source>Piano</source>
        <translation>Klavier</translation>
    </message>
    <message>
        <source>Click a key to hear its note, or use the up and down arrows</source>
        <translation>Ein Klick auf eine Taste spielt ihren Ton, ebenso Pfeil auf und ab</translation>
    </message>
</context>
<context>
    <name>unbraid::PlaceView</name>
    <message>
        <source>Stereo field</source>
        <translation>Stereobild</translation>
    </message>
    <message>
        <source>Where each component stands, with the higher ones above. Click one to select it.</source>
        <translation>Wo jede Komponente steht, die höheren oben. Ein Klick wählt eine aus.</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
</context>
<context>
    <name>unbraid::Plot</name>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation>Der Arbeitsspeicher reicht nicht für das Bild.</translation>
    </message>
</context>
<context>
    <name>unbraid::QueueDialog</name>
    <message>
        <source>Job</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>What to make of each song</source>
        <translation>Was aus jedem Song werden soll</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>32-bit float WAV is exact. FLAC is smaller, and Ogg and MP3 are smallest.</source>
        <translation>WAV mit 32-Bit-Gleitkomma ist exakt. FLAC ist kleiner, Ogg und MP3 sind am kleinsten.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>How much of the work is done</source>
        <translation>Wie viel der Arbeit erledigt ist</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>Separate the songs, one after another. No file is replaced</source>
        <translation>Die Songs nacheinander trennen. Keine Datei wird ersetzt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop, and keep the files of the songs that are done</source>
        <translation>Anhalten und die Dateien der fertigen Songs behalten</translation>
    </message>
    <message>
        <source>Many songs</source>
        <translation>Viele Songs</translation>
    </message>
    <message>
        <source>Karaoke: remove the vocals</source>
        <translation>Karaoke: Gesang entfernen</translation>
    </message>
    <message>
        <source>Vocals, drums and bass</source>
        <translation>Gesang, Schlagzeug und Bass</translation>
    </message>
    <message>
        <source>Songs</source>
        <translation>Songs</translation>
    </message>
    <message>
        <source>Drop more songs or folders on the main window to add them</source>
        <translation>Weitere Songs oder Ordner zum Hinzufügen auf das Hauptfenster ziehen</translation>
    </message>
    <message>
        <source>&amp;Add songs…</source>
        <translation>Songs &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Put more songs at the end of the queue</source>
        <translation>Weitere Songs ans Ende der Warteschlange stellen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Stop, and empty the queue. No file is deleted</source>
        <translation>Anhalten und die Warteschlange leeren. Keine Datei wird gelöscht</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Hide the queue. Its work goes on</source>
        <translation>Die Warteschlange ausblenden. Sie arbeitet weiter</translation>
    </message>
    <message>
        <source>&amp;Job:</source>
        <translation>&amp;Aufgabe:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>Folder:</source>
        <translation>Ordner:</translation>
    </message>
    <message>
        <source>Add songs</source>
        <translation>Songs hinzufügen</translation>
    </message>
    <message>
        <source>Stop separating the songs in the queue?</source>
        <translation>Das Trennen der Songs in der Warteschlange beenden?</translation>
    </message>
    <message>
        <source>The files of those that are done are kept.</source>
        <translation>Die Dateien der fertigen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Add a f&amp;older…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add all songs in a folder and its subfolders</source>
        <translation>Alle Songs eines Ordners und seiner Unterordner hinzufügen</translation>
    </message>
    <message>
        <source>Done: %L1 of %L2. Failed: %L3.</source>
        <translation>Fertig: %L1 von %L2. Fehlgeschlagen: %L3.</translation>
    </message>
</context>
<context>
    <name>unbraid::RecentFiles</name>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>Liste &amp;leeren</translation>
    </message>
</context>
<context>
    <name>unbraid::RecordingBar</name>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Ready in %1</source>
        <translation>Start in %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Stop, and keep what was recorded (Space)</source>
        <translation>Anhalten und die Aufnahme behalten (Leertaste)</translation>
    </message>
    <message>
        <source>Sing or hum the part of “%1”. Headphones work best.</source>
        <translation>Singen oder summen Sie die Stimme von „%1“. Am besten mit Kopfhörern.</translation>
    </message>
    <message>
        <source>Sing or hum the part that you want. Headphones work best.</source>
        <translation>Singen oder summen Sie die gewünschte Stimme. Am besten mit Kopfhörern.</translation>
    </message>
    <message>
        <source>Play a few seconds that sound like “%1”.</source>
        <translation>Spielen Sie ein paar Sekunden, die wie „%1“ klingen.</translation>
    </message>
    <message>
        <source>Play a few seconds of the kind of sound that you want.</source>
        <translation>Spielen Sie ein paar Sekunden der gewünschten Art von Klang.</translation>
    </message>
    <message>
        <source>● %1</source>
        <translation>● %1</translation>
    </message>
</context>
<context>
    <name>unbraid::Saver</name>
    <message>
        <source>Saving…</source>
        <translation>Speichern…</translation>
    </message>
</context>
<context>
    <name>unbraid::SelectionCommands</name>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Select the whole song</source>
        <translation>Das ganze Lied auswählen</translation>
    </message>
    <message>
        <source>Select &amp;nothing</source>
        <translation>&amp;Nichts auswählen</translation>
    </message>
    <message>
        <source>Drop the selection, or the stroke that is being drawn</source>
        <translation>Die Auswahl oder den begonnenen Strich verwerfen</translation>
    </message>
    <message>
        <source>Select fro&amp;m the playhead</source>
        <translation>A&amp;b Abspielposition auswählen</translation>
    </message>
    <message>
        <source>Begin the selection at the playhead</source>
        <translation>Die Auswahl an der Abspielposition beginnen</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Select t&amp;o the playhead</source>
        <translation>B&amp;is Abspielposition auswählen</translation>
    </message>
    <message>
        <source>End the selection at the playhead</source>
        <translation>Die Auswahl an der Abspielposition beenden</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Play the sele&amp;ction</source>
        <translation>&amp;Auswahl abspielen</translation>
    </message>
    <message>
        <source>Hear only the selected time and frequencies</source>
        <translation>Nur die gewählte Zeit und die gewählten Frequenzen hören</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>Move the playhead a little earlier</source>
        <translation>Die Abspielposition etwas zurücksetzen</translation>
    </message>
    <message>
        <source>,</source>
        <translation>,</translation>
    </message>
    <message>
        <source>Step &amp;forward</source>
        <translation>Schritt &amp;vor</translation>
    </message>
    <message>
        <source>Move the playhead a little later</source>
        <translation>Die Abspielposition etwas vorsetzen</translation>
    </message>
    <message>
        <source>.</source>
        <translation>.</translation>
    </message>
    <message>
        <source>&amp;Smaller brush</source>
        <translation>&amp;Kleinerer Pinsel</translation>
    </message>
    <message>
        <source>Narrow the brush and the eraser</source>
        <translation>Pinsel und Radierer schmaler machen</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>&amp;Larger brush</source>
        <translation>&amp;Größerer Pinsel</translation>
    </message>
    <message>
        <source>Widen the brush and the eraser</source>
        <translation>Pinsel und Radierer breiter machen</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>&amp;Next doubtful stretch</source>
        <translation>Nächste unsichere Stelle</translation>
    </message>
    <message>
        <source>Go to where a hint for the current stem would pay most</source>
        <translation>Dorthin springen, wo ein Hinweis für den aktuellen Stem am meisten bringt</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>No stretch is more doubtful than the others.</source>
        <translation>Keine Stelle ist unsicherer als die übrigen.</translation>
    </message>
    <message>
        <source>“%1” is hard to tell from the rest until %2. Listen, and give a hint if it is wrong.</source>
        <translation>„%1“ ist bis %2 schwer vom Rest zu unterscheiden. Hören Sie hin und geben Sie bei Bedarf einen Hinweis.</translation>
    </message>
</context>
<context>
    <name>unbraid::SeparatePanel</name>
    <message>
        <source>One click, then correct it</source>
        <translation>Ein Klick, dann korrigieren</translation>
    </message>
    <message>
        <source>Sing along</source>
        <translation>Mitsingen</translation>
    </message>
    <message>
        <source>Use an example</source>
        <translation>Beispiel verwenden</translation>
    </message>
    <message>
        <source>Show how it sounds alone</source>
        <translation>Zeigen, wie es allein klingt</translation>
    </message>
    <message>
        <source>Paint it</source>
        <translation>Malen</translation>
    </message>
    <message>
        <source>Start from stems</source>
        <translation>Von Stems ausgehen</translation>
    </message>
    <message>
        <source>Refine another tool’s result</source>
        <translation>Fremde Stems verfeinern</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Choose the method and its settings</source>
        <translation>Die Methode und ihre Einstellungen wählen</translation>
    </message>
    <message>
        <source>Hints so far</source>
        <translation>Bisherige Hinweise</translation>
    </message>
    <message>
        <source>Remove hint</source>
        <translation>Hinweis entfernen</translation>
    </message>
    <message>
        <source>Take this hint back</source>
        <translation>Diesen Hinweis zurücknehmen</translation>
    </message>
    <message>
        <source>Or tell it more about “%1”:</source>
        <translation>Oder mehr zu „%1“ angeben:</translation>
    </message>
    <message>
        <source>Or point at another part of “%1”:</source>
        <translation>Oder auf eine weitere Stimme in „%1“ zeigen:</translation>
    </message>
    <message>
        <source>Or point at another part:</source>
        <translation>Oder auf eine weitere Stimme zeigen:</translation>
    </message>
    <message>
        <source>Hum, play or load the notes</source>
        <translation>Summen, spielen oder laden</translation>
    </message>
    <message>
        <source>Vocals, drums and bass</source>
        <translation>Gesang, Schlagzeug und Bass</translation>
    </message>
    <message>
        <source>Karaoke: remove the vocals</source>
        <translation>Karaoke: Gesang entfernen</translation>
    </message>
    <message>
        <source>Hear it with one click</source>
        <translation>Mit einem Klick anhören</translation>
    </message>
    <message>
        <source>Save the karaoke</source>
        <translation>Karaoke speichern</translation>
    </message>
    <message>
        <source>Pull out another part</source>
        <translation>Eine andere Stimme herauslösen</translation>
    </message>
    <message>
        <source>Draw on the picture</source>
        <translation>Ins Bild zeichnen</translation>
    </message>
    <message>
        <source>Point at the part you want:</source>
        <translation>Auf die gewünschte Stimme zeigen:</translation>
    </message>
    <message>
        <source>Just as you hear it</source>
        <translation>So, wie es zu hören ist</translation>
    </message>
    <message>
        <source>Hum it, paint it, or load a MIDI score</source>
        <translation>Summen, malen oder MIDI-Noten laden</translation>
    </message>
</context>
<context>
    <name>unbraid::ShortcutSheet</name>
    <message>
        <source>Keys and mouse</source>
        <translation>Tasten und Maus</translation>
    </message>
    <message>
        <source>On the plots</source>
        <translation>In den Diagrammen</translation>
    </message>
    <message>
        <source>Zoom time</source>
        <translation>Zeit zoomen</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zoom frequency</source>
        <translation>Frequenz zoomen</translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation>Alt+Mausrad</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Blättern</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Umschalt+Mausrad</translation>
    </message>
    <message>
        <source>Pan with any tool</source>
        <translation>Mit jedem Werkzeug verschieben</translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation>Mit mittlerer Taste ziehen</translation>
    </message>
    <message>
        <source>Select a stretch of time</source>
        <translation>Einen Zeitabschnitt auswählen</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Umschalt+Ziehen</translation>
    </message>
    <message>
        <source>Pick the stem to paint with</source>
        <translation>Den Stem zum Malen wählen</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 bis 9</translation>
    </message>
</context>
<context>
    <name>unbraid::SongQueue</name>
    <message>
        <source>karaoke</source>
        <translation>Karaoke</translation>
    </message>
    <message>
        <source>Its files were there already.</source>
        <translation>Seine Dateien waren schon da.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s).</source>
        <translation>
            <numerusform>%n Datei geschrieben.</numerusform>
            <numerusform>%n Dateien geschrieben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Separating… %1</source>
        <translation>Trennen… %1</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>Song</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
</context>
<context>
    <name>unbraid::SoundActions</name>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>Play or stop</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Schleife</translation>
    </message>
    <message>
        <source>Repeat the selection, or the whole song</source>
        <translation>Die Auswahl oder das ganze Lied wiederholen</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Sing along</source>
        <translation>Mi&amp;tsingen</translation>
    </message>
    <message>
        <source>Sing or play with the song, and that part becomes a stem</source>
        <translation>Singen oder spielen Sie zum Lied, und diese Stimme wird ein Stem</translation>
    </message>
    <message>
        <source>Record an &amp;example</source>
        <translation>Beis&amp;piel aufnehmen</translation>
    </message>
    <message>
        <source>Record a kind of sound by itself, to find it in the song</source>
        <translation>Eine Art von Klang allein aufnehmen, um sie im Lied zu finden</translation>
    </message>
    <message>
        <source>Shift+R</source>
        <translation>Shift+R</translation>
    </message>
    <message>
        <source>Go to the s&amp;tart</source>
        <translation>Zum A&amp;nfang</translation>
    </message>
    <message>
        <source>Go to the start of the song</source>
        <translation>Zum Anfang des Lieds gehen</translation>
    </message>
    <message>
        <source>Sound &amp;devices…</source>
        <translation>Audio&amp;geräte…</translation>
    </message>
    <message>
        <source>Choose the speakers and test the microphone</source>
        <translation>Die Lautsprecher wählen und das Mikrofon testen</translation>
    </message>
</context>
<context>
    <name>unbraid::SpectraView</name>
    <message>
        <source>Spectra (W)</source>
        <translation>Spektren (W)</translation>
    </message>
    <message>
        <source>What each component sounds like. Drag a brush across some to give them to the current stem.</source>
        <translation>Wie jede Komponente klingt. Einen Pinsel über einige ziehen, um sie dem aktuellen Stem zu geben.</translation>
    </message>
</context>
<context>
    <name>unbraid::SpectrogramView</name>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>The song, with time from left to right and pitch from bottom to top</source>
        <translation>Das Lied, mit der Zeit von links nach rechts und der Tonhöhe von unten nach oben</translation>
    </message>
    <message>
        <source>Drawing the song…</source>
        <translation>Das Lied wird gezeichnet…</translation>
    </message>
</context>
<context>
    <name>unbraid::StartCommands</name>
    <message>
        <source>Start from s&amp;tems…</source>
        <translation>&amp;Von Stems ausgehen…</translation>
    </message>
    <message>
        <source>Correct or split the stems that another separator made</source>
        <translation>Die Stems eines anderen Programms korrigieren oder teilen</translation>
    </message>
    <message>
        <source>Choose this song’s stems</source>
        <translation>Die Stems dieses Lieds wählen</translation>
    </message>
    <message>
        <source>Start from a f&amp;older of stems…</source>
        <translation>Von einem Ordner mit Stems ausgehen…</translation>
    </message>
    <message>
        <source>Use a folder that Demucs, Ultimate Vocal Remover or Spleeter wrote</source>
        <translation>Einen Ordner von Demucs, Ultimate Vocal Remover oder Spleeter verwenden</translation>
    </message>
    <message>
        <source>Choose the folder of this song’s stems</source>
        <translation>Den Ordner mit den Stems dieses Liedes wählen</translation>
    </message>
    <message>
        <source>Separate with %1</source>
        <translation>Mit %1 trennen</translation>
    </message>
    <message>
        <source>Run this larger and slower separator, and go on from its stems</source>
        <translation>Dieses größere und langsamere Trennprogramm ausführen und mit seinen Stems weiterarbeiten</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>%1 is separating…</source>
        <translation>%1 trennt…</translation>
    </message>
    <message>
        <source>Start from stems</source>
        <translation>Von Stems ausgehen</translation>
    </message>
</context>
<context>
    <name>unbraid::StatusLine</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>How much of the work is done</source>
        <translation>Wie viel der Arbeit erledigt ist</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop this work, and keep what there was before it</source>
        <translation>Diese Arbeit abbrechen und den vorigen Stand behalten</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Bring the stems up to date with your hints</source>
        <translation>Die Stems auf den Stand Ihrer Hinweise bringen</translation>
    </message>
    <message>
        <source>The stems are not up to date.</source>
        <translation>Die Stems sind nicht aktuell.</translation>
    </message>
</context>
<context>
    <name>unbraid::StemCommands</name>
    <message>
        <source>&amp;Add stem</source>
        <translation>Stem &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Make another stem beside the current one</source>
        <translation>Einen weiteren Stem neben dem aktuellen anlegen</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Add stem</source>
        <translation>Stem hinzufügen</translation>
    </message>
    <message>
        <source>S&amp;plit again</source>
        <translation>Weiter &amp;teilen</translation>
    </message>
    <message>
        <source>Divide the current stem further</source>
        <translation>Den aktuellen Stem weiter aufteilen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>Split again</source>
        <translation>Weiter teilen</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Give the current stem another name</source>
        <translation>Dem aktuellen Stem einen anderen Namen geben</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>C&amp;olour…</source>
        <translation>&amp;Farbe…</translation>
    </message>
    <message>
        <source>Give the current stem another colour</source>
        <translation>Dem aktuellen Stem eine andere Farbe geben</translation>
    </message>
    <message>
        <source>Merge stems</source>
        <translation>Stems vereinen</translation>
    </message>
    <message>
        <source>Merge &amp;into</source>
        <translation>&amp;Vereinen mit</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Give the current stem’s sound back to the rest. Deleting a rest undoes its split</source>
        <translation>Den Klang des aktuellen Stems dem Rest zurückgeben. Einen Rest zu löschen hebt seine Teilung auf</translation>
    </message>
    <message>
        <source>Ctrl+Del</source>
        <translation>Ctrl+Del</translation>
    </message>
    <message>
        <source>Delete stem</source>
        <translation>Stem löschen</translation>
    </message>
    <message>
        <source>Silence the current stem</source>
        <translation>Den aktuellen Stem stummschalten</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Hear the current stem alone</source>
        <translation>Den aktuellen Stem allein hören</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Hear the &amp;original</source>
        <translation>&amp;Original hören</translation>
    </message>
    <message>
        <source>Switch between your mix and the song as it came</source>
        <translation>Zwischen Ihrem Mix und dem ursprünglichen Lied wechseln</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>&amp;Current stem</source>
        <translation>&amp;Aktueller Stem</translation>
    </message>
    <message>
        <source>Make this the stem that paint and other hints go to</source>
        <translation>Diesen Stem zum Ziel für Striche und andere Hinweise machen</translation>
    </message>
    <message>
        <source>Colour of the stem</source>
        <translation>Farbe des Stems</translation>
    </message>
    <message>
        <source>Change colour</source>
        <translation>Farbe ändern</translation>
    </message>
    <message>
        <source>Hear the song &amp;without it</source>
        <translation>Den Song ohne ihn &amp;hören</translation>
    </message>
    <message>
        <source>Hear it a&amp;lone</source>
        <translation>A&amp;llein hören</translation>
    </message>
</context>
<context>
    <name>unbraid::StemStrip</name>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Change this stem’s colour</source>
        <translation>Die Farbe dieses Stems ändern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The stem’s name, which its exported file gets too</source>
        <translation>Der Name des Stems, den auch seine exportierte Datei bekommt</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>How loud this stem is in your mix. Double-click to reset</source>
        <translation>Wie laut dieser Stem in Ihrem Mix ist. Doppelklick setzt zurück</translation>
    </message>
    <message>
        <source>Cleaner or fuller</source>
        <translation>Sauberer oder voller</translation>
    </message>
    <message>
        <source>Cleaner lets less of the others through; fuller loses less of this stem. Double-click to reset</source>
        <translation>Sauberer lässt weniger von den anderen durch; voller verliert weniger von diesem Stem. Doppelklick setzt zurück</translation>
    </message>
    <message>
        <source>Double-click to rename. Drag into another program to take the stem there</source>
        <translation>Doppelklick benennt um. In ein anderes Programm ziehen bringt den Stem dorthin</translation>
    </message>
    <message>
        <source>%L1 dB</source>
        <translation>%L1 dB</translation>
    </message>
    <message>
        <source>Cleaner</source>
        <translation>Sauberer</translation>
    </message>
    <message>
        <source>Fuller</source>
        <translation>Voller</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Hear the song without it</source>
        <translation>Den Song ohne ihn hören</translation>
    </message>
    <message>
        <source>Hear the song without this stem (M)</source>
        <translation>Den Song ohne diesen Stem hören (M)</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>Allein</translation>
    </message>
    <message>
        <source>Hear it alone</source>
        <translation>Allein hören</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Panorama</translation>
    </message>
    <message>
        <source>Move this stem to the left or the right. Double-click to reset</source>
        <translation>Diesen Stem nach links oder rechts schieben. Doppelklick setzt zurück</translation>
    </message>
    <message>
        <source>Hear this stem alone (S). Shift+click adds it to others</source>
        <translation>Diesen Stem allein hören (S). Umschalt+Klick nimmt ihn zu anderen hinzu</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
</context>
<context>
    <name>unbraid::StemWave</name>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
</context>
<context>
    <name>unbraid::StemsPanel</name>
    <message>
        <source>Stems</source>
        <translation>Stems</translation>
    </message>
    <message>
        <source>Paint and other hints go to the selected stem</source>
        <translation>Striche und andere Hinweise gehen an den gewählten Stem</translation>
    </message>
    <message>
        <source>Merge the current stem into another</source>
        <translation>Den aktuellen Stem mit einem anderen vereinen</translation>
    </message>
</context>
<context>
    <name>unbraid::Studio</name>
    <message>
        <source>The recording is not safe from a crash until you save: %1.</source>
        <translation>Die Aufnahme ist vor einem Absturz erst sicher, wenn Sie speichern: %1.</translation>
    </message>
    <message>
        <source>Sing along</source>
        <translation>Mitsingen</translation>
    </message>
    <message>
        <source>Record an example</source>
        <translation>Beispiel aufnehmen</translation>
    </message>
    <message>
        <source>%1 What was recorded until then has been kept.</source>
        <translation>%1 Was bis dahin aufgenommen war, wurde behalten.</translation>
    </message>
</context>
<context>
    <name>unbraid::TakeDetails</name>
    <message>
        <source>Its rhythm was followed, because its notes were not found in the song.</source>
        <translation>Verfolgt wurde der Rhythmus, weil die Töne im Lied nicht gefunden wurden.</translation>
    </message>
    <message>
        <source>Its notes were found in the song.</source>
        <translation>Die Töne wurden im Lied gefunden.</translation>
    </message>
    <message>
        <source>It was %1 ms late, which is allowed for.</source>
        <translation>Der Take war %1 ms zu spät; das ist berücksichtigt.</translation>
    </message>
    <message>
        <source>It was %1 ms early, which is allowed for.</source>
        <translation>Der Take war %1 ms zu früh; das ist berücksichtigt.</translation>
    </message>
    <message numerus="yes">
        <source>The song is %n semitone(s) higher.</source>
        <translation>
            <numerusform>Das Lied ist %n Halbton höher.</numerusform>
            <numerusform>Das Lied ist %n Halbtöne höher.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The song is %n semitone(s) lower.</source>
        <translation>
            <numerusform>Das Lied ist %n Halbton tiefer.</numerusform>
            <numerusform>Das Lied ist %n Halbtöne tiefer.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stem</source>
        <translation>Stem</translation>
    </message>
    <message>
        <source>The stem that this recording points at</source>
        <translation>Der Stem, auf den diese Aufnahme zeigt</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Where in the song it begins. A fraction of a second is put right for you.</source>
        <translation>Wo im Lied sie beginnt. Sekundenbruchteile werden für Sie ausgeglichen.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Anhören</translation>
    </message>
    <message>
        <source>Play it. A take is played over the song, turned down.</source>
        <translation>Abspielen. Ein Take spielt über dem leiser gestellten Lied.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Save this recording as a WAV file</source>
        <translation>Diese Aufnahme als WAV-Datei speichern</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Remove this recording. Undo brings it back.</source>
        <translation>Diese Aufnahme entfernen. Rückgängig holt sie zurück.</translation>
    </message>
    <message>
        <source>Stem:</source>
        <translation>Stem:</translation>
    </message>
    <message>
        <source>Start:</source>
        <translation>Start:</translation>
    </message>
    <message>
        <source>Delete a recording</source>
        <translation>Aufnahme löschen</translation>
    </message>
    <message>
        <source>A new stem</source>
        <translation>Ein neuer Stem</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>„%1“ wurde exportiert.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Nudge a take</source>
        <translation>Take verschieben</translation>
    </message>
    <message>
        <source>Give a recording to another stem</source>
        <translation>Aufnahme einem anderen Stem geben</translation>
    </message>
    <message>
        <source>Export a recording</source>
        <translation>Aufnahme exportieren</translation>
    </message>
    <message>
        <source>WAV files (*.wav)</source>
        <translation>WAV-Dateien (*.wav)</translation>
    </message>
    <message>
        <source>It does not seem to match the song, so it is left out. Check its start, or sing it again.</source>
        <translation>Sie scheint nicht zum Lied zu passen und wird daher ausgelassen. Prüfen Sie ihren Beginn oder singen Sie sie neu.</translation>
    </message>
    <message>
        <source>Its chords were found in the song.</source>
        <translation>Die Akkorde wurden im Lied gefunden.</translation>
    </message>
    <message>
        <source>It was paused, which is allowed for.</source>
        <translation>Sie wurde unterbrochen, was berücksichtigt ist.</translation>
    </message>
    <message>
        <source>Or at:</source>
        <translation>Oder bei:</translation>
    </message>
    <message>
        <source>It fits here too. Click to move it.</source>
        <translation>Sie passt auch hier. Ein Klick verschiebt sie.</translation>
    </message>
    <message>
        <source>Move a take</source>
        <translation>Aufnahme verschieben</translation>
    </message>
</context>
<context>
    <name>unbraid::TakeModel</name>
    <message>
        <source>%1–%2</source>
        <translation>%1–%2</translation>
    </message>
    <message>
        <source>%1 long</source>
        <translation>%1 lang</translation>
    </message>
    <message>
        <source>Rename a recording</source>
        <translation>Aufnahme umbenennen</translation>
    </message>
</context>
<context>
    <name>unbraid::TakesPanel</name>
    <message>
        <source>No takes yet. Press R and sing along with the part that you want. One chorus is enough to start with.</source>
        <translation>Noch keine Takes. Drücken Sie R und singen Sie die gewünschte Stimme mit. Ein Refrain genügt für den Anfang.</translation>
    </message>
    <message>
        <source>Takes and examples</source>
        <translation>Takes und Beispiele</translation>
    </message>
    <message>
        <source>Double-click a name to change it. Where takes overlap, the lower one counts.</source>
        <translation>Ein Doppelklick ändert den Namen. Wo sich Takes überlappen, zählt der untere.</translation>
    </message>
</context>
<context>
    <name>unbraid::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Playhead</source>
        <translation>Abspielposition</translation>
    </message>
    <message>
        <source>Where the playhead is</source>
        <translation>Wo die Wiedergabe steht</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Play slower or faster, at the same pitch</source>
        <translation>Langsamer oder schneller abspielen, in gleicher Tonhöhe</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
    <message>
        <source>Play higher or lower, at the same speed</source>
        <translation>Höher oder tiefer abspielen, im gleichen Tempo</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Tonart %1</translation>
    </message>
</context>
<context>
    <name>unbraid::ViewCommands</name>
    <message>
        <source>&amp;Zoom and scroll</source>
        <translation>&amp;Zoomen und blättern</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>Z&amp;eigen</translation>
    </message>
    <message>
        <source>&amp;Display</source>
        <translation>&amp;Darstellung</translation>
    </message>
    <message>
        <source>Dragging with the middle button does this too</source>
        <translation>Das geht auch durch Ziehen mit der mittleren Taste</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Show less time. The wheel does this at the pointer</source>
        <translation>Weniger Zeit zeigen. Das Mausrad tut dies am Zeiger</translation>
    </message>
    <message>
        <source>+</source>
        <translation>+</translation>
    </message>
    <message>
        <source>Show the &amp;whole song</source>
        <translation>Ganzes &amp;Lied zeigen</translation>
    </message>
    <message>
        <source>Zoom all the way out</source>
        <translation>Ganz herauszoomen</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>Zoom to the &amp;selection</source>
        <translation>Auf die &amp;Auswahl zoomen</translation>
    </message>
    <message>
        <source>Fill the view with the selection</source>
        <translation>Die Ansicht mit der Auswahl füllen</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Show more time. The wheel does this at the pointer</source>
        <translation>Mehr Zeit zeigen. Das Mausrad tut dies am Zeiger</translation>
    </message>
    <message>
        <source>-</source>
        <translation>-</translation>
    </message>
    <message>
        <source>Zoom in on &amp;frequency</source>
        <translation>&amp;Frequenz vergrößern</translation>
    </message>
    <message>
        <source>Show fewer frequencies. Alt and the wheel do this too</source>
        <translation>Weniger Frequenzen zeigen. Das geht auch mit Alt und Mausrad</translation>
    </message>
    <message>
        <source>Alt++</source>
        <translation>Alt++</translation>
    </message>
    <message>
        <source>Zoom out of fre&amp;quency</source>
        <translation>Fre&amp;quenz verkleinern</translation>
    </message>
    <message>
        <source>Show more frequencies. Alt and the wheel do this too</source>
        <translation>Mehr Frequenzen zeigen. Das geht auch mit Alt und Mausrad</translation>
    </message>
    <message>
        <source>Alt+-</source>
        <translation>Alt+-</translation>
    </message>
    <message>
        <source>Scroll &amp;left</source>
        <translation>Nach l&amp;inks</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Scroll &amp;right</source>
        <translation>Nach &amp;rechts</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>Scroll &amp;up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Scroll &amp;down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>&amp;All stems</source>
        <translation>&amp;Alle Stems</translation>
    </message>
    <message>
        <source>The song, tinted by each stem’s share of it</source>
        <translation>Das Lied, gefärbt nach dem Anteil jedes Stems</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>&amp;Current stem</source>
        <translation>&amp;Aktueller Stem</translation>
    </message>
    <message>
        <source>Only what the current stem has</source>
        <translation>Nur, was der aktuelle Stem hat</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>&amp;Plain song</source>
        <translation>Nur das &amp;Lied</translation>
    </message>
    <message>
        <source>The song with no tint</source>
        <translation>Das Lied ohne Färbung</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>&amp;What the model misses</source>
        <translation>&amp;Was dem Modell fehlt</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>&amp;Logarithmic frequency</source>
        <translation>&amp;Logarithmische Frequenz</translation>
    </message>
    <message>
        <source>Give every octave the same height</source>
        <translation>Jeder Oktave dieselbe Höhe geben</translation>
    </message>
    <message>
        <source>&amp;Paint and pitch lines</source>
        <translation>&amp;Striche und Tonhöhenlinien</translation>
    </message>
    <message>
        <source>Lay your strokes and the pitch that was followed over the song</source>
        <translation>Ihre Striche und die verfolgte Tonhöhe über das Lied legen</translation>
    </message>
    <message>
        <source>Sharp in &amp;time</source>
        <translation>Scharf in der &amp;Zeit</translation>
    </message>
    <message>
        <source>Frames of 23 ms, for drums and consonants</source>
        <translation>Frames von 23 ms, für Schlagzeug und Konsonanten</translation>
    </message>
    <message>
        <source>&amp;Balanced</source>
        <translation>&amp;Ausgewogen</translation>
    </message>
    <message>
        <source>Frames of 93 ms, for most music</source>
        <translation>Frames von 93 ms, für die meiste Musik</translation>
    </message>
    <message>
        <source>Sharp in p&amp;itch</source>
        <translation>Scharf in der &amp;Tonhöhe</translation>
    </message>
    <message>
        <source>Frames of 372 ms, for bass and chords</source>
        <translation>Frames von 372 ms, für Bass und Akkorde</translation>
    </message>
    <message>
        <source>B&amp;righter</source>
        <translation>&amp;Heller</translation>
    </message>
    <message>
        <source>Show quieter sound</source>
        <translation>Leiseren Klang zeigen</translation>
    </message>
    <message>
        <source>Ctrl+Up</source>
        <translation>Ctrl+Up</translation>
    </message>
    <message>
        <source>&amp;Darker</source>
        <translation>&amp;Dunkler</translation>
    </message>
    <message>
        <source>Show only louder sound</source>
        <translation>Nur lauteren Klang zeigen</translation>
    </message>
    <message>
        <source>Ctrl+Down</source>
        <translation>Ctrl+Down</translation>
    </message>
    <message>
        <source>&amp;More contrast</source>
        <translation>&amp;Mehr Kontrast</translation>
    </message>
    <message>
        <source>Spread the colours over fewer decibels</source>
        <translation>Die Farben über weniger Dezibel verteilen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Up</source>
        <translation>Ctrl+Shift+Up</translation>
    </message>
    <message>
        <source>L&amp;ess contrast</source>
        <translation>&amp;Weniger Kontrast</translation>
    </message>
    <message>
        <source>Spread the colours over more decibels</source>
        <translation>Die Farben über mehr Dezibel verteilen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Down</source>
        <translation>Ctrl+Shift+Down</translation>
    </message>
    <message>
        <source>Zoom to the stem’s &amp;notes</source>
        <translation>Auf die Tö&amp;ne des Stems zoomen</translation>
    </message>
    <message>
        <source>Fill the height of the view with the range of the current stem</source>
        <translation>Die Höhe der Ansicht mit dem Tonumfang des aktuellen Stems füllen</translation>
    </message>
    <message>
        <source>Shift+Z</source>
        <translation>Shift+Z</translation>
    </message>
    <message>
        <source>The sound as the separation has rebuilt it</source>
        <translation>Der Klang, wie die Trennung ihn nachgebaut hat</translation>
    </message>
    <message>
        <source>The sound that the separation could not rebuild</source>
        <translation>Der Klang, den die Trennung nicht nachbauen konnte</translation>
    </message>
</context>
<context>
    <name>unbraid::WelcomePage</name>
    <message>
        <source>Pull any part out of a song: sing along with it, play an example, or paint over it.</source>
        <translation>Holen Sie jede Stimme aus einem Lied: Singen Sie mit, spielen Sie ein Beispiel oder malen Sie darüber.</translation>
    </message>
    <message>
        <source>Open a song</source>
        <translation>Lied öffnen</translation>
    </message>
    <message>
        <source>Or drop one on this window. Videos work too.</source>
        <translation>Oder eines auf dieses Fenster ziehen. Auch Videos.</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Demo öffnen</translation>
    </message>
    <message>
        <source>See a voice pulled out of a band by humming.</source>
        <translation>Sehen, wie Summen den Gesang aus einer Band holt.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
</context>
</TS>
