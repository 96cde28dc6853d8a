<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>BandTool</name>
    <message>
        <source>Frequency band</source>
        <translation>Banda de frecuencias</translation>
    </message>
    <message>
        <source>Drag over frequencies that belong to the current stem throughout the song.</source>
        <translation>Arrastre sobre las frecuencias que pertenecen a la pista actual en toda la canción.</translation>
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
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Drag a box around sound that belongs to the current stem.</source>
        <translation>Trace un rectángulo alrededor del sonido que pertenece a la pista actual.</translation>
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
        <translation>Pincel</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Paint over sound that belongs to the current stem. To take sound out, paint it for the rest.</source>
        <translation>Pinte sobre el sonido de la pista actual. Para quitar un sonido, píntelo para el resto.</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>Wrote %1</source>
        <translation>Se escribió %1</translation>
    </message>
    <message>
        <source>“%1” exists already. Add --force to overwrite it.</source>
        <translation>«%1» ya existe. Añada --force para sobrescribirlo.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its folder does not exist.</source>
        <translation>No se puede escribir «%1»: su carpeta no existe.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Guardando</translation>
    </message>
    <message>
        <source>%1 of %2 songs failed.</source>
        <translation>Canciones con error: %1 de %2.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>Pulls out of a song whatever you can point at.

Usage: unbraid-cli separate SONG... -o DIR [hints] [settings]
       unbraid-cli export PROJECT -o DIR
       unbraid-cli demo -o DIR

Stems are written as “DIR/&lt;song&gt; - &lt;NAME&gt;.wav”. What no hint claims is named “rest”.
Exit status: 0 done, 1 bad input or a failed write, 2 bad usage.
</source>
        <translation>Extrae de una canción todo lo que pueda señalar.

Uso: unbraid-cli separate SONG... -o DIR [indicaciones] [ajustes]
     unbraid-cli export PROJECT -o DIR
     unbraid-cli demo -o DIR

Las pistas se escriben como «DIR/&lt;canción&gt; - &lt;NAME&gt;.wav». Lo que ninguna indicación reclama se llama «rest».
Código de salida: 0 hecho, 1 entrada errónea o fallo de escritura, 2 uso incorrecto.
</translation>
    </message>
    <message>
        <source>Hints, which may repeat and combine:</source>
        <translation>Indicaciones, que pueden repetirse y combinarse:</translation>
    </message>
    <message>
        <source>A recording of that kind of sound alone.</source>
        <translation>Una grabación de ese tipo de sonido a solas.</translation>
    </message>
    <message>
        <source>A rough stem from another separator, to refine.</source>
        <translation>Una pista aproximada de otro separador, para refinarla.</translation>
    </message>
    <message>
        <source>Strokes in seconds and hertz, as the window exports them.</source>
        <translation>Trazos en segundos y hercios, como los exporta la ventana.</translation>
    </message>
    <message>
        <source>Any of these. With no hint or method, all three are found.</source>
        <translation>Cualquiera de ellos. Sin indicaciones ni método, se buscan los tres.</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>Where the stems go.</source>
        <translation>Adónde van las pistas.</translation>
    </message>
    <message>
        <source>One of %1. The first is the default.</source>
        <translation>Uno de %1. El primero es el predeterminado.</translation>
    </message>
    <message>
        <source>One of the methods below. The default is auto.</source>
        <translation>Uno de los métodos de abajo. El predeterminado es auto.</translation>
    </message>
    <message>
        <source>Start from the settings of the method&apos;s paper.</source>
        <translation>Partir de los ajustes del artículo del método.</translation>
    </message>
    <message>
        <source>Without hints: group the components into stems named 1 to N.</source>
        <translation>Sin indicaciones: agrupar los componentes en pistas llamadas 1 a N.</translation>
    </message>
    <message>
        <source>Keep the project.</source>
        <translation>Conservar el proyecto.</translation>
    </message>
    <message>
        <source>Write the settings, cost history and timings.</source>
        <translation>Escribir los ajustes, el historial del coste y los tiempos.</translation>
    </message>
    <message>
        <source>Use at most N threads. The result is the same.</source>
        <translation>Usar como máximo N hilos. El resultado es el mismo.</translation>
    </message>
    <message>
        <source>Overwrite files.</source>
        <translation>Sobrescribir archivos.</translation>
    </message>
    <message>
        <source>Print this, or the version.</source>
        <translation>Mostrar esta ayuda o la versión.</translation>
    </message>
    <message>
        <source>Settings of every method [allowed; default]:</source>
        <translation>Ajustes de todos los métodos [permitido; predeterminado]:</translation>
    </message>
    <message>
        <source>Reading hints</source>
        <translation>Leyendo indicaciones</translation>
    </message>
    <message>
        <source>The paint file “%1” has no strokes.</source>
        <translation>El archivo de pintura «%1» no tiene trazos.</translation>
    </message>
    <message>
        <source>Run “unbraid-cli --help” for the commands and options.</source>
        <translation>Ejecute «unbraid-cli --help» para ver las órdenes y opciones.</translation>
    </message>
    <message>
        <source>Cancelled. No unfinished file was left.</source>
        <translation>Cancelado. No quedó ningún archivo a medias.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>--%1 must be a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 debe ser un número entero de %2 a %3, no «%4».</translation>
    </message>
    <message>
        <source>--%1 takes NAME=FILE, such as vocals=take.wav, not “%2”.</source>
        <translation>--%1 espera NAME=FILE, como vocals=take.wav, no «%2».</translation>
    </message>
    <message>
        <source>--find knows vocals, drums and bass, not “%1”.</source>
        <translation>--find conoce vocals, drums y bass, no «%1».</translation>
    </message>
    <message>
        <source>--stems is for separating without hints. With hints, their names make the stems.</source>
        <translation>--stems sirve para separar sin indicaciones. Con ellas, sus nombres dan las pistas.</translation>
    </message>
    <message>
        <source>The method “%1” has no preset “%2”.</source>
        <translation>El método «%1» no tiene el preajuste «%2».</translation>
    </message>
    <message>
        <source>The command must be separate, export or demo.</source>
        <translation>La orden debe ser separate, export o demo.</translation>
    </message>
    <message>
        <source>Name at least one song.</source>
        <translation>Indique al menos una canción.</translation>
    </message>
    <message>
        <source>Name one project.</source>
        <translation>Indique un solo proyecto.</translation>
    </message>
    <message>
        <source>The demo takes no song.</source>
        <translation>La demostración no admite una canción.</translation>
    </message>
    <message>
        <source>--%1 does not go with the command “%2”.</source>
        <translation>--%1 no se puede usar con la orden «%2».</translation>
    </message>
    <message>
        <source>Say where the stems go, with -o DIR.</source>
        <translation>Indique adónde van las pistas con -o DIR.</translation>
    </message>
    <message>
        <source>A project holds one song, so --save does not go with several.</source>
        <translation>Un proyecto contiene una canción, así que --save no admite varias.</translation>
    </message>
    <message>
        <source>The guide “%1” has a delay of %2 ms, and the part lies %3 semitones from it.</source>
        <translation>La guía «%1» tiene un retardo de %2 ms, y la parte está a %3 semitonos de ella.</translation>
    </message>
    <message>
        <source>The guide “%1” has a delay of %2 ms. Its timing was followed, not its pitch.</source>
        <translation>La guía «%1» tiene un retardo de %2 ms. Se siguió su ritmo, no su altura.</translation>
    </message>
    <message>
        <source>Kept %1, which was there already</source>
        <translation>Se conservó %1, que ya existía</translation>
    </message>
    <message>
        <source>Waiting for another process, which is at work on “%1”.</source>
        <translation>Esperando a otro proceso, que está trabajando en «%1».</translation>
    </message>
    <message>
        <source>Skipped %1, whose stems are there</source>
        <translation>Se omitió %1, cuyas pistas ya existen</translation>
    </message>
    <message>
        <source>--track N chooses another:</source>
        <translation>--track N elige otra:</translation>
    </message>
    <message>
        <source>A SONG may also be a folder, an .m3u playlist, or “-” for standard input.</source>
        <translation>SONG también puede ser una carpeta, una lista .m3u o «-» para la entrada estándar.</translation>
    </message>
    <message>
        <source>The bit rate of mp3 or ogg, such as 192.</source>
        <translation>La tasa de bits de mp3 u ogg, por ejemplo 192.</translation>
    </message>
    <message>
        <source>Read each song&apos;s Nth sound track, from 1.</source>
        <translation>Leer la pista de sonido N de cada canción, desde 1.</translation>
    </message>
    <message>
        <source>Leave out songs whose stems are all there, to resume or share a batch.</source>
        <translation>Omitir las canciones que ya tienen todas sus pistas, para reanudar o repartir un lote.</translation>
    </message>
    <message>
        <source>Standard input holds one song, so “-” cannot repeat.</source>
        <translation>La entrada estándar contiene una sola canción, así que «-» no puede repetirse.</translation>
    </message>
    <message>
        <source>Standard input is the terminal. Pipe a song into it, or name a file.</source>
        <translation>La entrada estándar es el terminal. Envíele una canción por una tubería o indique un archivo.</translation>
    </message>
    <message>
        <source>Cannot keep standard input in the temporary folder, which TMPDIR chooses: %1.</source>
        <translation>No se puede guardar la entrada estándar en la carpeta temporal, que elige TMPDIR: %1.</translation>
    </message>
    <message>
        <source>Cannot read standard input: %1.</source>
        <translation>No se puede leer la entrada estándar: %1.</translation>
    </message>
    <message>
        <source>A take sung or played along with any stretch of the song.</source>
        <translation>Una toma cantada o tocada sobre cualquier tramo de la canción.</translation>
    </message>
    <message>
        <source>Where that stem&apos;s guide begins, if the music repeats.</source>
        <translation>Dónde empieza la guía de esa pista, si la música se repite.</translation>
    </message>
    <message>
        <source>Run demucs or audio-separator, and start from its stems.</source>
        <translation>Ejecuta demucs o audio-separator y parte de sus pistas.</translation>
    </message>
    <message>
        <source>A MIDI file of the piece. Each track becomes a stem.</source>
        <translation>Un archivo MIDI de la pieza. Cada pista MIDI da una pista de audio.</translation>
    </message>
    <message>
        <source>Only these tracks of it, by name or by number from 1.</source>
        <translation>Solo estas pistas MIDI, por nombre o por número desde 1.</translation>
    </message>
    <message>
        <source>Also write each pitched stem as a MIDI file.</source>
        <translation>Escribe también como MIDI cada pista que tenga notas.</translation>
    </message>
    <message>
        <source>--at takes NAME=SECONDS, such as vocals=62.5, not “%1”.</source>
        <translation>--at espera NOMBRE=SEGUNDOS, como vocals=62.5, no «%1».</translation>
    </message>
    <message>
        <source>--at names “%1”, which has no --guide.</source>
        <translation>--at nombra «%1», que no tiene --guide.</translation>
    </message>
    <message>
        <source>Name one MIDI file with --score.</source>
        <translation>Indique un solo archivo MIDI con --score.</translation>
    </message>
    <message>
        <source>--part takes NAME=TRACK, such as alto=2, not “%1”.</source>
        <translation>--part espera NOMBRE=PISTA, como alto=2, no «%1».</translation>
    </message>
    <message>
        <source>From its second %1 on, it lies at %2 s in the song.</source>
        <translation>Desde su segundo %1, cae en el segundo %2 de la canción.</translation>
    </message>
    <message>
        <source>It also fits if it begins at %1 s. --at chooses.</source>
        <translation>También encaja si empieza en %1 s. Elija con --at.</translation>
    </message>
    <message>
        <source>The score “%1” was found, and the song lies %2 semitones from it.</source>
        <translation>Se encontró la partitura «%1», y la canción está a %2 semitonos de ella.</translation>
    </message>
    <message>
        <source>Write the stems slower or faster, from 0.25 to 1.5, at the same pitch.</source>
        <translation>Escribe las pistas más lentas o más rápidas, de 0.25 a 1.5, con la misma altura.</translation>
    </message>
    <message>
        <source>Write them up to 12 semitones higher or lower, at the same speed.</source>
        <translation>Las escribe hasta 12 semitonos más agudas o más graves, a la misma velocidad.</translation>
    </message>
    <message>
        <source>--speed must be from 0.25 to 1.5, or from 25% to 150%, not “%1”.</source>
        <translation>--speed debe ir de 0.25 a 1.5, o de 25% a 150%, no «%1».</translation>
    </message>
    <message>
        <source>--transpose must be from -12 to 12 semitones, not “%1”.</source>
        <translation>--transpose debe ir de -12 a 12 semitonos, no «%1».</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>A sound needs channels of one length, with samples that are finite numbers.</source>
        <translation>Un sonido necesita canales de igual longitud, con muestras que sean números finitos.</translation>
    </message>
    <message>
        <source>The guide “%1” lies outside the song.</source>
        <translation>La guía «%1» queda fuera de la canción.</translation>
    </message>
    <message>
        <source>Vocals, drums and bass can be found with no hint, but not “%1”.</source>
        <translation>Sin indicaciones se pueden buscar vocals, drums y bass, pero no «%1».</translation>
    </message>
    <message>
        <source>There is nothing to separate until a stem has been named.</source>
        <translation>No hay nada que separar hasta que se nombre una pista.</translation>
    </message>
    <message>
        <source>There are no stems until the separation has run.</source>
        <translation>No hay pistas hasta que se ejecute la separación.</translation>
    </message>
    <message>
        <source>There is no stem “%1”.</source>
        <translation>No existe la pista «%1».</translation>
    </message>
    <message>
        <source>The sound device has gone. Is it unplugged?</source>
        <translation>El dispositivo de sonido ha desaparecido. ¿Está desconectado?</translation>
    </message>
    <message>
        <source>The sound device has stopped responding.</source>
        <translation>El dispositivo de sonido ha dejado de responder.</translation>
    </message>
    <message>
        <source>The sound system did not start: %1.</source>
        <translation>El sistema de sonido no arrancó: %1.</translation>
    </message>
    <message>
        <source>No speakers or headphones were found, so nothing can be played.</source>
        <translation>No se encontraron altavoces ni auriculares, así que no se puede reproducir nada.</translation>
    </message>
    <message>
        <source>No microphone was found, so nothing can be recorded.</source>
        <translation>No se encontró ningún micrófono, así que no se puede grabar nada.</translation>
    </message>
    <message>
        <source>The sound device is not responding.</source>
        <translation>El dispositivo de sonido no responde.</translation>
    </message>
    <message>
        <source>The sound device is unplugged, or another program is using it.</source>
        <translation>El dispositivo de sonido está desconectado, o lo usa otro programa.</translation>
    </message>
    <message>
        <source>The sound device cannot be opened: %1.</source>
        <translation>No se puede abrir el dispositivo de sonido: %1.</translation>
    </message>
    <message>
        <source>The take “%1” is damaged or cannot be read.</source>
        <translation>La toma «%1» está dañada o no se puede leer.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ese archivo no existe.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Es una carpeta.</translation>
    </message>
    <message>
        <source>It is a pipe or a device, not a file.</source>
        <translation>Es una tubería o un dispositivo, no un archivo.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>It holds no sound.</source>
        <translation>No contiene sonido.</translation>
    </message>
    <message>
        <source>“%1” is cut short or damaged. Only %2 of it could be read.</source>
        <translation>«%1» está cortado o dañado. Solo se pudo leer %2.</translation>
    </message>
    <message>
        <source>“%1” is damaged in places, where its sound is missing.</source>
        <translation>«%1» está dañado en algunos puntos, donde falta el sonido.</translation>
    </message>
    <message>
        <source>“%1” holds more sound than its header says. All of it was read.</source>
        <translation>«%1» contiene más sonido del que indica su cabecera. Se leyó entero.</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n invalid sample(s) (NaN or infinite) became silence.</source>
        <translation>
            <numerusform>En «%1», %n muestra no válida (NaN o infinita) se convirtió en silencio.</numerusform>
            <numerusform>En «%1», %n muestras no válidas (NaN o infinitas) se convirtieron en silencio.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2</source>
        <translation>No se puede abrir «%1»: %2</translation>
    </message>
    <message>
        <source>There is not enough memory for it.</source>
        <translation>No hay memoria suficiente para ello.</translation>
    </message>
    <message>
        <source>WAV, 32-bit float</source>
        <translation>WAV, coma flotante de 32 bits</translation>
    </message>
    <message>
        <source>WAV, 16-bit</source>
        <translation>WAV, 16 bits</translation>
    </message>
    <message>
        <source>WAV, 24-bit</source>
        <translation>WAV, 24 bits</translation>
    </message>
    <message>
        <source>FLAC, 24-bit</source>
        <translation>FLAC, 24 bits</translation>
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
        <translation>No existe el formato «%1». Los formatos son %2.</translation>
    </message>
    <message>
        <source>MP3 cannot hold %1 channels. Choose WAV, FLAC or Ogg.</source>
        <translation>MP3 no admite %1 canales. Elija WAV, FLAC u Ogg.</translation>
    </message>
    <message>
        <source>It is an MP4 file without its index. It may not have been copied completely.</source>
        <translation>Es un archivo MP4 sin su índice. Puede que no se haya copiado entero.</translation>
    </message>
    <message>
        <source>It is not audio in a known format, or its start is damaged.</source>
        <translation>No es audio en un formato conocido, o su comienzo está dañado.</translation>
    </message>
    <message>
        <source>Its sound is in a format that cannot be decoded (%1).</source>
        <translation>Su sonido está en un formato que no se puede descodificar (%1).</translation>
    </message>
    <message>
        <source>It holds no sound that can be decoded.</source>
        <translation>No contiene sonido que se pueda descodificar.</translation>
    </message>
    <message>
        <source>It has no sound track.</source>
        <translation>No tiene pista de sonido.</translation>
    </message>
    <message>
        <source>Its sample rate is %1 Hz, and Unbraid takes %2 to %3 Hz.</source>
        <translation>Su frecuencia de muestreo es de %1 Hz, y Unbraid admite de %2 a %3 Hz.</translation>
    </message>
    <message>
        <source>It has %1 channels, and Unbraid takes 1 to %2.</source>
        <translation>Tiene %1 canales, y Unbraid admite de 1 a %2.</translation>
    </message>
    <message>
        <source>It lasts %1. At its rate and channel count, Unbraid takes up to %2.</source>
        <translation>Dura %1. Con su frecuencia y número de canales, Unbraid admite hasta %2.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <translation>No se puede escribir «%1»: %2</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Hummed guide</source>
        <translation>Guía tarareada</translation>
    </message>
    <message>
        <source>There is nothing to export.</source>
        <translation>No hay nada que exportar.</translation>
    </message>
    <message>
        <source>Cannot export: the folder “%1” is read-only.</source>
        <translation>No se puede exportar: la carpeta «%1» es de solo lectura.</translation>
    </message>
    <message>
        <source>Cannot export: “%1” is a file, not a folder.</source>
        <translation>No se puede exportar: «%1» es un archivo, no una carpeta.</translation>
    </message>
    <message>
        <source>Cannot export: “%1” is in the way, and is not a file.</source>
        <translation>No se puede exportar: «%1» ocupa ese nombre y no es un archivo.</translation>
    </message>
    <message>
        <source>“%1” already exists.</source>
        <translation>«%1» ya existe.</translation>
    </message>
    <message>
        <source>All files were turned down by %1 dB so that none clips. 32-bit float WAV keeps the level.</source>
        <translation>Todos los archivos se atenuaron %1 dB para que ninguno sature. El WAV de coma flotante de 32 bits conserva el nivel.</translation>
    </message>
    <message>
        <source>It is damaged, or was not copied completely.</source>
        <translation>Está dañado o no se copió entero.</translation>
    </message>
    <message>
        <source>It is not an Unbraid project.</source>
        <translation>No es un proyecto de Unbraid.</translation>
    </message>
    <message>
        <source>It is damaged: it claims to hold more than a file of its size can.</source>
        <translation>Está dañado: dice contener más de lo que cabe en un archivo de su tamaño.</translation>
    </message>
    <message>
        <source>It needs %1 of memory, and this computer can give it %2.</source>
        <translation>Necesita %1 de memoria, y este equipo puede darle %2.</translation>
    </message>
    <message>
        <source>It is damaged: “%1” is missing or wrong.</source>
        <translation>Está dañado: «%1» falta o es incorrecto.</translation>
    </message>
    <message>
        <source>It has more than %1 stems.</source>
        <translation>Tiene más de %1 pistas.</translation>
    </message>
    <message>
        <source>It is damaged: its manifest is not valid JSON.</source>
        <translation>Está dañado: su manifiesto no es JSON válido.</translation>
    </message>
    <message>
        <source>It was saved by a newer Unbraid, in format %1. This one reads up to format %2.</source>
        <translation>Lo guardó un Unbraid más reciente, en el formato %1. Este lee hasta el formato %2.</translation>
    </message>
    <message>
        <source>Its paint and settings take more than %1 MB.</source>
        <translation>Su pintura y sus ajustes ocupan más de %1 MB.</translation>
    </message>
    <message>
        <source>“%1” is what the other stems leave, so at least one other stem needs a hint.</source>
        <translation>«%1» es lo que dejan las demás pistas, así que al menos otra necesita una indicación.</translation>
    </message>
    <message>
        <source>Its stems and splits do not form a tree.</source>
        <translation>Sus pistas y divisiones no forman un árbol.</translation>
    </message>
    <message>
        <source>Cannot save “%1”: %2</source>
        <translation>No se puede guardar «%1»: %2</translation>
    </message>
    <message>
        <source>a guide</source>
        <translation>una guía</translation>
    </message>
    <message>
        <source>an example</source>
        <translation>un ejemplo</translation>
    </message>
    <message>
        <source>stems to start from</source>
        <translation>pistas de partida</translation>
    </message>
    <message>
        <source>paint</source>
        <translation>pintura</translation>
    </message>
    <message>
        <source>parts to find</source>
        <translation>partes que buscar</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are %2.</source>
        <translation>No existe el método «%1». Los métodos son %2.</translation>
    </message>
    <message>
        <source>The method “%1” has no setting “%2”.</source>
        <translation>El método «%1» no tiene el ajuste «%2».</translation>
    </message>
    <message>
        <source>The method “%1” cannot use %2. “auto” can.</source>
        <translation>El método «%1» no puede usar %2. «auto» sí.</translation>
    </message>
    <message>
        <source>The method “%1” needs %2.</source>
        <translation>El método «%1» necesita %2.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> o </translation>
    </message>
    <message>
        <source>The guide “%1” is silent.</source>
        <translation>La guía «%1» está en silencio.</translation>
    </message>
    <message>
        <source>The example “%1” is silent.</source>
        <translation>El ejemplo «%1» está en silencio.</translation>
    </message>
    <message>
        <source>The setting “window” must be even, not %1.</source>
        <translation>El ajuste «window» debe ser par, no %1.</translation>
    </message>
    <message>
        <source>The setting “hop” must be at most half the window of %1, not %2.</source>
        <translation>El ajuste «hop» debe ser como mucho la mitad de la ventana de %1, no %2.</translation>
    </message>
    <message>
        <source>This separation needs about %1 GB of memory, and there are %2 GB. With these settings %3 minutes would fit: use a shorter song, a longer hop or pooled bins.</source>
        <translation>Esta separación necesita unos %1 GB de memoria, y hay %2 GB. Con estos ajustes cabrían %3 minutos: use una canción más corta, un salto mayor o bandas agrupadas.</translation>
    </message>
    <message>
        <source>Free components</source>
        <translation>Componentes libres</translation>
    </message>
    <message>
        <source>Components for what no hint claims.</source>
        <translation>Componentes para lo que ninguna indicación reclama.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Melodía</translation>
    </message>
    <message>
        <source>Follows parts that play one note at a time, from a sung guide or from paint.</source>
        <translation>Sigue partes que tocan una nota cada vez, a partir de una guía cantada o de pintura.</translation>
    </message>
    <message>
        <source>Co-factorization</source>
        <translation>Cofactorización</translation>
    </message>
    <message>
        <source>Finds what sounds like an example, such as a recording of drums alone.</source>
        <translation>Encuentra lo que suena como un ejemplo, como una grabación de batería sola.</translation>
    </message>
    <message>
        <source>Shared components</source>
        <translation>Componentes compartidos</translation>
    </message>
    <message>
        <source>Components for each example.</source>
        <translation>Componentes para cada ejemplo.</translation>
    </message>
    <message>
        <source>Components for all else.</source>
        <translation>Componentes para todo lo demás.</translation>
    </message>
    <message>
        <source>Example&apos;s weight</source>
        <translation>Peso del ejemplo</translation>
    </message>
    <message>
        <source>How much the whole example counts against the whole song.</source>
        <translation>Cuánto cuenta el ejemplo entero frente a la canción entera.</translation>
    </message>
    <message>
        <source>Plain NMF</source>
        <translation>NMF simple</translation>
    </message>
    <message>
        <source>Takes a song apart into notes and sounds, for you to group.</source>
        <translation>Descompone una canción en notas y sonidos, para que usted los agrupe.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>How many spectra. Left automatic, it grows until one more stops paying.</source>
        <translation>Cuántos espectros. En automático, crece hasta que uno más ya no compensa.</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>What is factorized.</source>
        <translation>Lo que se factoriza.</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Where the factors begin.</source>
        <translation>De dónde parten los factores.</translation>
    </message>
    <message>
        <source>NNDSVD</source>
        <translation>NNDSVD</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Aleatorio</translation>
    </message>
    <message>
        <source>Sparsity</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>Favours few components at a time.</source>
        <translation>Favorece pocos componentes a la vez.</translation>
    </message>
    <message>
        <source>Smoothness</source>
        <translation>Suavidad</translation>
    </message>
    <message>
        <source>Favours activations that change slowly.</source>
        <translation>Favorece activaciones que cambian despacio.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Stop once an iteration lowers the cost by less than this fraction.</source>
        <translation>Parar cuando una iteración reduzca el coste menos que esta fracción.</translation>
    </message>
    <message>
        <source>Gamma priors</source>
        <translation>Distribuciones gamma a priori</translation>
    </message>
    <message>
        <source>FitzGerald&apos;s method, for a guide in the part&apos;s own octave and with a like sound.</source>
        <translation>El método de FitzGerald, para una guía en la misma octava que la parte y de sonido parecido.</translation>
    </message>
    <message>
        <source>Guided components</source>
        <translation>Componentes guiados</translation>
    </message>
    <message>
        <source>Components for each guide.</source>
        <translation>Componentes para cada guía.</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Desvanecimiento</translation>
    </message>
    <message>
        <source>Iterations over which the priors fade out.</source>
        <translation>Iteraciones durante las que se desvanecen las distribuciones a priori.</translation>
    </message>
    <message>
        <source>How many sounds to look for.</source>
        <translation>Cuántos sonidos buscar.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>The divergence to minimize.</source>
        <translation>La divergencia que se minimiza.</translation>
    </message>
    <message>
        <source>Kullback-Leibler</source>
        <translation>Kullback-Leibler</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Mínimos cuadrados</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>Máscaras</translation>
    </message>
    <message>
        <source>Binary masks give each cell wholly to one stem.</source>
        <translation>Las máscaras binarias dan cada celda por entero a una pista.</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>Suaves</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binarias</translation>
    </message>
    <message>
        <source>Time shifts</source>
        <translation>Desplazamientos de tiempo</translation>
    </message>
    <message>
        <source>Frames in a pattern.</source>
        <translation>Tramas de un patrón.</translation>
    </message>
    <message>
        <source>Bins an octave</source>
        <translation>Bandas por octava</translation>
    </message>
    <message>
        <source>How fine the scale of pitch is.</source>
        <translation>La finura de la escala de alturas.</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumentos</translation>
    </message>
    <message>
        <source>How many. Left automatic, one for each stem.</source>
        <translation>Cuántos. En automático, uno por pista.</translation>
    </message>
    <message>
        <source>Pitch shifts</source>
        <translation>Desplazamientos de altura</translation>
    </message>
    <message>
        <source>The range of the notes, in bins upward from 55 Hz.</source>
        <translation>La extensión de las notas, en bandas desde 55 Hz hacia arriba.</translation>
    </message>
    <message>
        <source>Where the patterns begin.</source>
        <translation>De dónde parten los patrones.</translation>
    </message>
    <message>
        <source>Harmonic combs</source>
        <translation>Peines armónicos</translation>
    </message>
    <message>
        <source>Sharpening</source>
        <translation>Realce</translation>
    </message>
    <message>
        <source>Above 1, it favours one note at a time.</source>
        <translation>Por encima de 1, favorece una nota cada vez.</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Pulido</translation>
    </message>
    <message>
        <source>Iterations of a finer model of the notes that combs found.</source>
        <translation>Iteraciones de un modelo más fino de las notas que hallaron los peines.</translation>
    </message>
    <message>
        <source>NMF deconvolution (NMFD)</source>
        <translation>Deconvolución NMF (NMFD)</translation>
    </message>
    <message>
        <source>Finds sounds that repeat with their whole decay, such as drum hits and plucked notes.</source>
        <translation>Encuentra sonidos que se repiten con toda su caída, como golpes de batería y notas punteadas.</translation>
    </message>
    <message>
        <source>2-D deconvolution (NMF2D)</source>
        <translation>Deconvolución 2-D (NMF2D)</translation>
    </message>
    <message>
        <source>Separates a few pitched instruments that play in different registers.</source>
        <translation>Separa unos pocos instrumentos afinados que tocan en registros distintos.</translation>
    </message>
    <message>
        <source>Tensor factorization (NTF)</source>
        <translation>Factorización tensorial (NTF)</translation>
    </message>
    <message>
        <source>Separates sounds that stand at different places in the stereo field.</source>
        <translation>Separa sonidos situados en lugares distintos del campo estéreo.</translation>
    </message>
    <message>
        <source>Shifted tensor factorization</source>
        <translation>Factorización tensorial desplazada</translation>
    </message>
    <message>
        <source>Separates a few pitched instruments by their sound and their stereo place.</source>
        <translation>Separa unos pocos instrumentos afinados por su sonido y su posición estéreo.</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>Beta</translation>
    </message>
    <message>
        <source>The divergence: 0 is Itakura-Saito, 1 Kullback-Leibler and 2 least squares.</source>
        <translation>La divergencia: 0 es Itakura-Saito, 1 Kullback-Leibler y 2 mínimos cuadrados.</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>Agrupar por</translation>
    </message>
    <message>
        <source>What decides which components share a stem.</source>
        <translation>Lo que decide qué componentes comparten pista.</translation>
    </message>
    <message>
        <source>Timbre</source>
        <translation>Timbre</translation>
    </message>
    <message>
        <source>Transposition</source>
        <translation>Transposición</translation>
    </message>
    <message>
        <source>Stereo place</source>
        <translation>Posición estéreo</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Exactly this many iterations.</source>
        <translation>Exactamente este número de iteraciones.</translation>
    </message>
    <message>
        <source>Window (samples)</source>
        <translation>Ventana (muestras)</translation>
    </message>
    <message>
        <source>Samples in a frame. More sharpens pitch and blurs time.</source>
        <translation>Muestras de una trama. Con más, la altura gana nitidez y el tiempo la pierde.</translation>
    </message>
    <message>
        <source>Hop (samples)</source>
        <translation>Salto (muestras)</translation>
    </message>
    <message>
        <source>Samples from one frame to the next, at most half the window.</source>
        <translation>Muestras de una trama a la siguiente, como mucho media ventana.</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalle</translation>
    </message>
    <message>
        <source>Pooling the high frequency bins is about four times as fast.</source>
        <translation>Agrupar las bandas de alta frecuencia es unas cuatro veces más rápido.</translation>
    </message>
    <message>
        <source>Pooled bins</source>
        <translation>Bandas agrupadas</translation>
    </message>
    <message>
        <source>Every bin</source>
        <translation>Todas las bandas</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Picks the random start.</source>
        <translation>Elige el inicio aleatorio.</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Como en el artículo</translation>
    </message>
    <message>
        <source>it is not Unicode text; save it as UTF-8</source>
        <translation>no es texto Unicode; guárdelo como UTF-8</translation>
    </message>
    <message>
        <source>it must be an object in curly brackets</source>
        <translation>debe ser un objeto entre llaves</translation>
    </message>
    <message>
        <source>“%1” is not one of the keys %2</source>
        <translation>«%1» no es una de las claves %2</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, written like 1.5, not “%4”</source>
        <translation>%1 debe ser un número de %2 a %3, escrito como 1.5, no «%4»</translation>
    </message>
    <message>
        <source>point %1 must be two numbers with decimal points, [seconds, hertz]</source>
        <translation>el punto %1 debe tener dos números con punto decimal, [segundos, hercios]</translation>
    </message>
    <message>
        <source>the time of point %1</source>
        <translation>el tiempo del punto %1</translation>
    </message>
    <message>
        <source>the frequency of point %1</source>
        <translation>la frecuencia del punto %1</translation>
    </message>
    <message>
        <source>it needs a list of “points”</source>
        <translation>necesita una lista «points»</translation>
    </message>
    <message>
        <source>a box needs exactly two points, not %1</source>
        <translation>un rectángulo necesita exactamente dos puntos, no %1</translation>
    </message>
    <message>
        <source>a lasso needs at least three points</source>
        <translation>un lazo necesita al menos tres puntos</translation>
    </message>
    <message>
        <source>it needs the name of a “stem”</source>
        <translation>necesita un nombre en «stem»</translation>
    </message>
    <message>
        <source>a file may name at most %1 stems</source>
        <translation>un archivo puede nombrar como mucho %1 pistas</translation>
    </message>
    <message>
        <source>its “tool” must be one of %1, not “%2”</source>
        <translation>«tool» debe ser uno de %1, no «%2»</translation>
    </message>
    <message>
        <source>its “strength”</source>
        <translation>«strength»</translation>
    </message>
    <message>
        <source>its “size” must be two numbers, [seconds, octaves]</source>
        <translation>«size» debe tener dos números, [segundos, octavas]</translation>
    </message>
    <message>
        <source>its width</source>
        <translation>su anchura</translation>
    </message>
    <message>
        <source>its height</source>
        <translation>su altura</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>está vacío</translation>
    </message>
    <message>
        <source>it is not valid JSON near line %1 (%2)</source>
        <translation>no es JSON válido cerca de la línea %1 (%2)</translation>
    </message>
    <message>
        <source>its “version”</source>
        <translation>«version»</translation>
    </message>
    <message>
        <source>it has version %1, and this program reads version 1</source>
        <translation>tiene la versión %1, y este programa lee la versión 1</translation>
    </message>
    <message>
        <source>it needs a list of at most %1 “strokes”</source>
        <translation>necesita una lista «strokes» de %1 trazos como mucho</translation>
    </message>
    <message>
        <source>Cannot use stroke %1 of “%2”: %3.</source>
        <translation>No se puede usar el trazo %1 de «%2»: %3.</translation>
    </message>
    <message>
        <source>Cannot use the paint file “%1”: %2.</source>
        <translation>No se puede usar el archivo de pintura «%1»: %2.</translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2.</source>
        <translation>No se puede abrir «%1»: %2.</translation>
    </message>
    <message>
        <source>The setting “%1” must be one of %2, not “%3”.</source>
        <translation>El ajuste «%1» debe ser uno de %2, no «%3».</translation>
    </message>
    <message>
        <source>The setting “%1” must be a whole number from %2 to %3, not “%4”.</source>
        <translation>El ajuste «%1» debe ser un número entero de %2 a %3, no «%4».</translation>
    </message>
    <message>
        <source>The setting “%1” must be a number from %2 to %3, not “%4”.</source>
        <translation>El ajuste «%1» debe ser un número de %2 a %3, no «%4».</translation>
    </message>
    <message>
        <source>Cannot make the folder “%1”: %2.</source>
        <translation>No se puede crear la carpeta «%1»: %2.</translation>
    </message>
    <message>
        <source>%1 (direct)</source>
        <extracomment>A sound card that is used without the desktop&apos;s sound server.</extracomment>
        <translation>%1 (directo)</translation>
    </message>
    <message>
        <source>The microphone has gone. Is it unplugged?</source>
        <translation>El micrófono ha desaparecido. ¿Está desconectado?</translation>
    </message>
    <message>
        <source>The microphone has stopped responding.</source>
        <translation>El micrófono ha dejado de responder.</translation>
    </message>
    <message>
        <source>The microphone gave no sound for more than a minute.</source>
        <translation>El micrófono no dio sonido durante más de un minuto.</translation>
    </message>
    <message>
        <source>its “reach” must be “here” or “song”, not “%1”</source>
        <translation>«reach» debe ser «here» o «song», no «%1»</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. Only track %3 was read.</source>
        <translation>«%1» tiene %2 pistas de sonido. Solo se leyó la pista %3.</translation>
    </message>
    <message>
        <source>The cover of “%1” is larger than %2 MB, and is not kept.</source>
        <translation>La portada de «%1» ocupa más de %2 MB y no se conserva.</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n canal</numerusform>
            <numerusform>%n canales</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the formats mp3 and ogg take a bit rate, not %1.</source>
        <translation>Solo los formatos mp3 y ogg admiten una tasa de bits; %1 no.</translation>
    </message>
    <message>
        <source>Ogg takes %1 to %2 kbit/s, not %3.</source>
        <translation>Ogg admite de %1 a %2 kbit/s, no %3.</translation>
    </message>
    <message>
        <source>MP3 takes one of %1 kbit/s, not %2.</source>
        <translation>MP3 admite %1 kbit/s, no %2.</translation>
    </message>
    <message>
        <source>At %1 Hz, MP3 has at most %2 kbit/s, so that was used.</source>
        <translation>A %1 Hz, MP3 llega como máximo a %2 kbit/s, así que se usó ese valor.</translation>
    </message>
    <message>
        <source>With this sample rate and these channels, Ogg cannot aim at %1 kbit/s. Its quality %2 was used.</source>
        <translation>Con esta frecuencia de muestreo y estos canales, Ogg no puede apuntar a %1 kbit/s. Se usó su calidad %2.</translation>
    </message>
    <message>
        <source>Ogg cannot name the song’s speakers, so some channels will play from others. WAV and FLAC keep them.</source>
        <translation>Ogg no puede nombrar los altavoces de la canción, así que algunos canales sonarán por otros. WAV y FLAC los conservan.</translation>
    </message>
    <message numerus="yes">
        <source>It has %n sound track(s), so there is no track %1.</source>
        <translation>
            <numerusform>Tiene %n pista de sonido, así que no hay pista %1.</numerusform>
            <numerusform>Tiene %n pistas de sonido, así que no hay pista %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot hold a sample rate of %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 no admite una frecuencia de muestreo de %2 Hz, así que el sonido se remuestreó a %3 Hz.</translation>
    </message>
    <message>
        <source>The guide “%1” does not seem to match the song, in its notes or its timing, so it was left out.</source>
        <translation>La guía «%1» no parece coincidir con la canción, ni en sus notas ni en su ritmo, así que no se usó.</translation>
    </message>
    <message>
        <source>Trust in the network</source>
        <translation>Confianza en la red</translation>
    </message>
    <message>
        <source>The network&apos;s say in the masks. 0 leaves them to the factors alone.</source>
        <translation>El peso de la red en las máscaras. Con 0 las deciden solo los factores.</translation>
    </message>
    <message>
        <source>Refining of lines</source>
        <translation>Refinado de líneas</translation>
    </message>
    <message>
        <source>How far the waveform of a voice or another single line is mended after its mask.</source>
        <translation>Cuánto se corrige, tras su máscara, la forma de onda de una voz u otra línea melódica.</translation>
    </message>
    <message>
        <source>Use of repeats</source>
        <translation>Uso de las repeticiones</translation>
    </message>
    <message>
        <source>How far a sound&apos;s repeats correct it.</source>
        <translation>Cuánto corrigen un sonido sus repeticiones.</translation>
    </message>
    <message>
        <source>Use of copies</source>
        <translation>Uso de las copias</translation>
    </message>
    <message>
        <source>How far loops, pasted bars and echoes correct a stem.</source>
        <translation>Cuánto corrigen una pista los bucles, los compases copiados y los ecos.</translation>
    </message>
    <message>
        <source>Finds each stem from whatever hints it has. The best choice for most songs.</source>
        <translation>Encuentra cada pista con las indicaciones que tenga. La mejor opción para la mayoría de las canciones.</translation>
    </message>
    <message>
        <source>it is not a Standard MIDI file</source>
        <translation>no es un archivo MIDI estándar</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>está truncado</translation>
    </message>
    <message>
        <source>it is damaged in track %1</source>
        <translation>está dañado en la pista %1</translation>
    </message>
    <message>
        <source>it has format %1, and only 0 and 1 are one piece</source>
        <translation>tiene el formato %1, y solo el 0 y el 1 son una sola pieza</translation>
    </message>
    <message>
        <source>it has no unit of time</source>
        <translation>no tiene unidad de tiempo</translation>
    </message>
    <message>
        <source>it has more than %1 parts</source>
        <translation>tiene más de %1 partes</translation>
    </message>
    <message>
        <source>it has no notes</source>
        <translation>no tiene notas</translation>
    </message>
    <message>
        <source>it lasts more than %1 hours</source>
        <translation>dura más de %1 horas</translation>
    </message>
    <message>
        <source>a part has more than %1 notes</source>
        <translation>una parte tiene más de %1 notas</translation>
    </message>
    <message>
        <source>“%1” has no track “%2”. Its tracks are %3.</source>
        <translation>«%1» no tiene la pista «%2». Sus pistas son %3.</translation>
    </message>
    <message>
        <source>Cannot use the MIDI file “%1”: %2.</source>
        <translation>No se puede usar el archivo MIDI «%1»: %2.</translation>
    </message>
    <message>
        <source>The track “%1” cannot go to both “%2” and “%3”.</source>
        <translation>La pista MIDI «%1» no puede ir a la vez a «%2» y a «%3».</translation>
    </message>
    <message>
        <source>a wand needs exactly one point, not %1</source>
        <translation>una varita necesita exactamente un punto, no %1</translation>
    </message>
    <message>
        <source>Cannot use “%1”: it is larger than %2 MB.</source>
        <translation>No se puede usar «%1»: ocupa más de %2 MB.</translation>
    </message>
    <message>
        <source>%1 ms late</source>
        <translation>%1 ms de retraso</translation>
    </message>
    <message>
        <source>%1 ms early</source>
        <translation>%1 ms de adelanto</translation>
    </message>
    <message>
        <source>%1 dB too loud</source>
        <translation>%1 dB de más</translation>
    </message>
    <message>
        <source>%1 dB too quiet</source>
        <translation>%1 dB de menos</translation>
    </message>
    <message>
        <source>inverted</source>
        <translation>la polaridad invertida</translation>
    </message>
    <message>
        <source>“%1” was corrected: it was %2.</source>
        <translation>Se corrigió «%1»: tenía %2.</translation>
    </message>
    <message>
        <source>“%1” is not a stem of this song: its sound is not in it.</source>
        <translation>«%1» no es una pista de esta canción: su sonido no está en ella.</translation>
    </message>
    <message>
        <source>The separator must be demucs or audio-separator, with or without “:MODEL”, not “%1”.</source>
        <translation>El separador debe ser demucs o audio-separator, con o sin «:MODELO», no «%1».</translation>
    </message>
    <message>
        <source>The program “%1” is not installed. This command installs it: %2</source>
        <translation>El programa «%1» no está instalado. Esta orden lo instala: %2</translation>
    </message>
    <message>
        <source>“%1” made no stems.</source>
        <translation>«%1» no generó ninguna pista.</translation>
    </message>
    <message>
        <source>“%1” failed.</source>
        <translation>«%1» falló.</translation>
    </message>
    <message>
        <source>It said: %1</source>
        <translation>Su mensaje: %1</translation>
    </message>
    <message>
        <source>There are no stems in “%1”.</source>
        <translation>No hay pistas en «%1».</translation>
    </message>
    <message>
        <source>“%1” holds several sets of stems. Choose the files or the folder of one.</source>
        <translation>«%1» contiene varios juegos de pistas. Elija los archivos o la carpeta de uno.</translation>
    </message>
    <message>
        <source>The score “%1” does not seem to be of this song, so it was left out.</source>
        <translation>La partitura «%1» no parece ser de esta canción, así que no se usó.</translation>
    </message>
    <message>
        <source>a score</source>
        <translation>una partitura</translation>
    </message>
    <message>
        <source>Strokes and steady sound apart</source>
        <translation>Golpes y sonido estable por separado</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Ocupa más de %1 MB.</translation>
    </message>
    <message>
        <source>It is not a list of songs in plain text.</source>
        <translation>No es una lista de canciones en texto plano.</translation>
    </message>
    <message>
        <source>Cannot open the playlist “%1”: %2</source>
        <translation>No se puede abrir la lista «%1»: %2</translation>
    </message>
    <message>
        <source>Cannot open “%1”: it is a web address, not a file.</source>
        <translation>No se puede abrir «%1»: es una dirección web, no un archivo.</translation>
    </message>
    <message>
        <source>There are no songs in “%1”.</source>
        <translation>No hay canciones en «%1».</translation>
    </message>
    <message>
        <source>Cannot read the folder “%1”.</source>
        <translation>No se puede leer la carpeta «%1».</translation>
    </message>
    <message>
        <source>Passed over “%1”, where the stems go.</source>
        <translation>Se omitió «%1», donde se guardan las pistas.</translation>
    </message>
    <message numerus="yes">
        <source>Passed over %n file(s) with no sound.</source>
        <translation>
            <numerusform>Se omitió %n archivo sin sonido.</numerusform>
            <numerusform>Se omitieron %n archivos sin sonido.</numerusform>
        </translation>
    </message>
    <message>
        <source>A long recording needs temporary files, and “%1” cannot take %2 more: %3. Make room there, or name another folder in TMPDIR.</source>
        <translation>Una grabación larga necesita archivos temporales, y «%1» no admite %2 más: %3. Libere espacio allí, o indique otra carpeta en TMPDIR.</translation>
    </message>
</context>
<context>
    <name>EraserTool</name>
    <message>
        <source>Eraser</source>
        <translation>Borrador</translation>
    </message>
    <message>
        <source>Rub out paint, of whichever stem.</source>
        <translation>Borre pintura, de cualquier pista.</translation>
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
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open a song or a project</source>
        <translation>Abrir una canción o un proyecto</translation>
    </message>
    <message>
        <source>Songs, videos and projects (%1 *%2)</source>
        <translation>Canciones, vídeos y proyectos (%1 *%2)</translation>
    </message>
    <message>
        <source>Sound and video (%1)</source>
        <translation>Sonido y vídeo (%1)</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Unbraid projects (*%1)</source>
        <translation>Proyectos de Unbraid (*%1)</translation>
    </message>
    <message>
        <source>Save your work on “%1”?</source>
        <translation>¿Guardar su trabajo en «%1»?</translation>
    </message>
    <message>
        <source>If you do not, the changes since it was opened or saved are lost.</source>
        <translation>Si no, se perderán los cambios hechos desde que se abrió o se guardó.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Don’t save</source>
        <translation>&amp;No guardar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Recover your unsaved work?</source>
        <translation>¿Recuperar el trabajo sin guardar?</translation>
    </message>
    <message>
        <source>Recover your unsaved work on “%1”?</source>
        <translation>¿Recuperar el trabajo sin guardar en «%1»?</translation>
    </message>
    <message>
        <source>Unbraid ended before it was saved. It was last changed on %1.</source>
        <translation>Unbraid terminó antes de guardarlo. Último cambio: %1.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>&amp;Discard it</source>
        <translation>&amp;Descartarlo</translation>
    </message>
    <message>
        <source>&amp;Not now</source>
        <translation>&amp;Ahora no</translation>
    </message>
    <message>
        <source>Waiting until the files are written…</source>
        <translation>Esperando a que se escriban los archivos…</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Volver</translation>
    </message>
    <message>
        <source>Choose a sound track</source>
        <translation>Elegir una pista de sonido</translation>
    </message>
    <message>
        <source>This file has several sound tracks. Which one do you want to separate?</source>
        <translation>Este archivo tiene varias pistas de sonido. ¿Cuál quiere separar?</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>Open the song first, and then drop this file on it.</source>
        <translation>Abra primero la canción y luego suelte este archivo sobre ella.</translation>
    </message>
    <message>
        <source>Open this song with its stems?</source>
        <translation>¿Abrir esta canción con sus pistas?</translation>
    </message>
    <message>
        <source>The file holds its drums, bass, other instruments and vocals as well as the mix.</source>
        <translation>Además de la mezcla, el archivo contiene la batería, el bajo, los demás instrumentos y la voz.</translation>
    </message>
    <message>
        <source>&amp;Open with the stems</source>
        <translation>&amp;Abrir con las pistas</translation>
    </message>
    <message>
        <source>Open one &amp;track…</source>
        <translation>Abrir &amp;una sola…</translation>
    </message>
    <message>
        <source>What is “%1”?</source>
        <translation>¿Qué es «%1»?</translation>
    </message>
    <message>
        <source>A guide was sung or played along with this song. A stem is a part of it from another separator. An example is that kind of sound alone.</source>
        <translation>Una guía se cantó o se tocó sobre esta canción. Una pista es una parte de ella, hecha por otro separador. Un ejemplo es ese tipo de sonido a solas.</translation>
    </message>
    <message>
        <source>Another &amp;song</source>
        <translation>Otra &amp;canción</translation>
    </message>
    <message>
        <source>A &amp;guide</source>
        <translation>Una &amp;guía</translation>
    </message>
    <message>
        <source>A s&amp;tem</source>
        <translation>Una &amp;pista</translation>
    </message>
    <message>
        <source>An &amp;example</source>
        <translation>Un &amp;ejemplo</translation>
    </message>
</context>
<context>
    <name>HarmonicTool</name>
    <message>
        <source>Harmonic brush</source>
        <translation>Pincel armónico</translation>
    </message>
    <message>
        <source>Trace the lowest line of a note or melody. Its overtones come with it.</source>
        <translation>Repase la línea más grave de una nota o melodía. Sus armónicos la acompañan.</translation>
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
        <translation>Lazo</translation>
    </message>
    <message>
        <source>Draw around sound that belongs to the current stem.</source>
        <translation>Rodee el sonido que pertenece a la pista actual.</translation>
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
        <translation>Parte cantada</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Toma %1</translation>
    </message>
    <message>
        <source>Example %1</source>
        <translation>Ejemplo %1</translation>
    </message>
</context>
<context>
    <name>RecoveryFolder</name>
    <message>
        <source>The last try ended in a crash.</source>
        <translation>El último intento acabó en un cierre inesperado.</translation>
    </message>
    <message>
        <source>The unsaved work cannot be recovered. What is left of it has been set aside in “%1”. %2</source>
        <translation>No se puede recuperar el trabajo sin guardar. Lo que queda se ha apartado en «%1». %2</translation>
    </message>
    <message>
        <source>There is not enough memory to read all of it.</source>
        <translation>No hay memoria suficiente para leerlo todo.</translation>
    </message>
    <message>
        <source>No sound was found in the take “%1”.</source>
        <translation>No se encontró sonido en la toma «%1».</translation>
    </message>
    <message>
        <source>Parts of the take “%1” were damaged, and are silent.</source>
        <translation>Partes de la toma «%1» estaban dañadas y han quedado en silencio.</translation>
    </message>
</context>
<context>
    <name>SelectTool</name>
    <message>
        <source>Select</source>
        <translation>Seleccionar</translation>
    </message>
    <message>
        <source>Click to move the playhead and see what sounds there. Drag to select.</source>
        <translation>Haga clic para mover el cursor y ver qué suena ahí. Arrastre para seleccionar.</translation>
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
        <translation>Intervalo de tiempo</translation>
    </message>
    <message>
        <source>Drag over a stretch in which only the current stem sounds.</source>
        <translation>Arrastre sobre un tramo en el que solo suene la pista actual.</translation>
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
        <translation>La grabación terminó antes de empezar, así que no había nada que conservar.</translation>
    </message>
    <message>
        <source>The recording was silent, so it was not kept. Is the microphone muted, or is another one chosen under Sound devices?</source>
        <translation>La grabación estaba en silencio y no se conservó. ¿Está silenciado el micrófono, o hay otro elegido en «Dispositivos de sonido»?</translation>
    </message>
    <message>
        <source>The recording is very quiet. Move closer to the microphone, or turn it up.</source>
        <translation>La grabación es muy baja. Acérquese al micrófono o súbale el volumen.</translation>
    </message>
    <message>
        <source>The recording was so loud that it clipped. If the result is poor, turn the microphone down and record again.</source>
        <translation>La grabación fue tan fuerte que saturó. Si el resultado es malo, baje el micrófono y grabe de nuevo.</translation>
    </message>
    <message numerus="yes">
        <source>The sound dropped out %n time(s), first near %1. The recording may have a gap there, and is in time after it. A longer buffer under Sound devices helps.</source>
        <translation>
            <numerusform>El sonido se cortó %n vez, cerca de %1. La grabación puede tener un hueco ahí, y después va a tiempo. Ayuda un búfer más largo en «Dispositivos de sonido».</numerusform>
            <numerusform>El sonido se cortó %n veces, la primera cerca de %1. La grabación puede tener un hueco ahí, y después va a tiempo. Ayuda un búfer más largo en «Dispositivos de sonido».</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>WandTool</name>
    <message>
        <source>Wand</source>
        <translation>Varita</translation>
    </message>
    <message>
        <source>Click a note to take it with its overtones. Alt+click takes it away.</source>
        <translation>Haga clic en una nota para tomarla con sus armónicos. Alt+clic la quita.</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>No note sounds there. Point at one of the level lines.</source>
        <translation>Ahí no suena ninguna nota. Señale una de las líneas horizontales.</translation>
    </message>
    <message>
        <source>Pick a note</source>
        <translation>Tomar una nota</translation>
    </message>
    <message>
        <source>Remove a note</source>
        <translation>Quitar una nota</translation>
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
        <translation>Do Do♯ Re Re♯ Mi Fa Fa♯ Sol Sol♯ La La♯ Si</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>centro</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>%1 izquierda</translation>
    </message>
    <message>
        <source>%1 right</source>
        <translation>%1 derecha</translation>
    </message>
    <message>
        <source>C D♭ D E♭ E F F♯ G A♭ A B♭ B</source>
        <extracomment>The twelve major keys from C upward, with a space between them.</extracomment>
        <translation>Do Re♭ Re Mi♭ Mi Fa Fa♯ Sol La♭ La Si♭ Si</translation>
    </message>
    <message>
        <source>C C♯ D E♭ E F F♯ G G♯ A B♭ B</source>
        <extracomment>The twelve minor keys from C upward, with a space between them.</extracomment>
        <translation>Do Do♯ Re Mi♭ Mi Fa Fa♯ Sol Sol♯ La Si♭ Si</translation>
    </message>
    <message>
        <source>%1 minor</source>
        <translation>%1 menor</translation>
    </message>
    <message>
        <source>%1 major</source>
        <translation>%1 mayor</translation>
    </message>
</context>
<context>
    <name>unbraid::AboutBox</name>
    <message>
        <source>About Unbraid</source>
        <translation>Acerca de Unbraid</translation>
    </message>
    <message>
        <source>Pulls out of a song whatever you can point at. It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>Extrae de una canción todo lo que pueda señalar. Es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, y no tiene garantía alguna.</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliotecas</translation>
    </message>
    <message>
        <source>The built-in drum example was rendered with Frank Wen’s Fluid (R3) soundfont, under the MIT licence.</source>
        <translation>El ejemplo de batería integrado se generó con el soundfont Fluid (R3) de Frank Wen, bajo la licencia MIT.</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licencia</translation>
    </message>
</context>
<context>
    <name>unbraid::ActivationsView</name>
    <message>
        <source>Activations (H)</source>
        <translation>Activaciones (H)</translation>
    </message>
    <message>
        <source>When each component sounds. Drag a brush down over some, or around a stretch of them, to give them to the current stem.</source>
        <translation>Cuándo suena cada componente. Pase un pincel sobre algunos, o alrededor de un tramo, para darlos a la pista actual.</translation>
    </message>
</context>
<context>
    <name>unbraid::Autosave</name>
    <message>
        <source>Your work is not being autosaved. %1</source>
        <translation>Su trabajo no se está guardando automáticamente. %1</translation>
    </message>
    <message>
        <source>Your work has been recovered. Save it to keep it.</source>
        <translation>Se ha recuperado su trabajo. Guárdelo para conservarlo.</translation>
    </message>
    <message>
        <source>What could be read of your work has been recovered. Save it to keep it. %1 The files have been set aside in “%2”.</source>
        <translation>Se ha recuperado lo que se pudo leer de su trabajo. Guárdelo para conservarlo. %1 Los archivos se han apartado en «%2».</translation>
    </message>
</context>
<context>
    <name>unbraid::Banner</name>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation>Cerrar este mensaje</translation>
    </message>
</context>
<context>
    <name>unbraid::BeatRuler</name>
    <message>
        <source>Beat ruler</source>
        <translation>Regla de compases</translation>
    </message>
    <message>
        <source>Drag along the bars to loop them. K sets a marker.</source>
        <translation>Arrastra por los compases para repetirlos. K pone una marca.</translation>
    </message>
    <message>
        <source>%L1 bpm</source>
        <translation>%L1 ppm</translation>
    </message>
    <message>
        <source>bar %L1</source>
        <translation>compás %L1</translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n compás</numerusform>
            <numerusform>%n compases</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n beat(s)</source>
        <translation>
            <numerusform>%n pulso</numerusform>
            <numerusform>%n pulsos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unbraid::ComponentCommands</name>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Escuchar</translation>
    </message>
    <message>
        <source>Hear the selected components alone</source>
        <translation>Oír solo los componentes seleccionados</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Select si&amp;milar</source>
        <translation>Seleccionar &amp;parecidos</translation>
    </message>
    <message>
        <source>Add the components that sound and move like the selected ones</source>
        <translation>Añadir los componentes que suenan y se mueven como los seleccionados</translation>
    </message>
    <message>
        <source>Shift+S</source>
        <translation>Shift+S</translation>
    </message>
    <message>
        <source>&amp;Give to</source>
        <translation>&amp;Dar a</translation>
    </message>
    <message>
        <source>&amp;Suggest a grouping</source>
        <translation>&amp;Sugerir una agrupación</translation>
    </message>
    <message>
        <source>By &amp;timbre</source>
        <translation>Por &amp;timbre</translation>
    </message>
    <message>
        <source>Components of a like tone colour share a stem</source>
        <translation>Los componentes de timbre parecido comparten pista</translation>
    </message>
    <message>
        <source>By t&amp;ransposition</source>
        <translation>Por t&amp;ransposición</translation>
    </message>
    <message>
        <source>Components that are one sound at different pitches share a stem</source>
        <translation>Los componentes que son un mismo sonido a distintas alturas comparten pista</translation>
    </message>
    <message>
        <source>By stereo &amp;place</source>
        <translation>Por &amp;posición estéreo</translation>
    </message>
    <message>
        <source>Components that stand together share a stem</source>
        <translation>Los componentes situados juntos comparten pista</translation>
    </message>
    <message>
        <source>&amp;Reset the grouping</source>
        <translation>&amp;Restablecer la agrupación</translation>
    </message>
    <message>
        <source>Give every component back to where the method put it</source>
        <translation>Devolver cada componente adonde lo puso el método</translation>
    </message>
    <message>
        <source>S&amp;ort by</source>
        <translation>&amp;Ordenar por</translation>
    </message>
    <message>
        <source>Put the components in this order, in the list and the plots</source>
        <translation>Poner los componentes en este orden, en la lista y en las gráficas</translation>
    </message>
    <message>
        <source>Export &amp;factors…</source>
        <translation>Exportar &amp;factores…</translation>
    </message>
    <message>
        <source>Write W, H and their frequencies as NumPy files</source>
        <translation>Escribir W, H y sus frecuencias como archivos de NumPy</translation>
    </message>
    <message>
        <source>Export factors</source>
        <translation>Exportar factores</translation>
    </message>
    <message>
        <source>NumPy arrays (*.npy)</source>
        <translation>Matrices de NumPy (*.npy)</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>¿Reemplazar estos archivos?</translation>
    </message>
    <message>
        <source>A &amp;new stem</source>
        <translation>Una pista &amp;nueva</translation>
    </message>
</context>
<context>
    <name>unbraid::ComponentModel</name>
    <message>
        <source>Stem</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energía</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Posición</translation>
    </message>
</context>
<context>
    <name>unbraid::ComponentsPanel</name>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Drag components onto a stem to give them to it</source>
        <translation>Arrastre componentes a una pista para dárselos</translation>
    </message>
    <message>
        <source>Give the selected components to a stem</source>
        <translation>Dar los componentes seleccionados a una pista</translation>
    </message>
    <message>
        <source>Share all components out among the stems</source>
        <translation>Repartir todos los componentes entre las pistas</translation>
    </message>
</context>
<context>
    <name>unbraid::CostView</name>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>How far the model is from the song, at each iteration of the fit, as a percentage of the first.</source>
        <translation>Cuánto dista el modelo de la canción en cada iteración, en porcentaje de la primera.</translation>
    </message>
    <message>
        <source>Cost (%)</source>
        <translation>Coste (%)</translation>
    </message>
</context>
<context>
    <name>unbraid::DevicesDialog</name>
    <message>
        <source>None found</source>
        <translation>No se encontró ninguno</translation>
    </message>
    <message>
        <source>The system’s choice</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (no conectado)</translation>
    </message>
    <message>
        <source>Count-in</source>
        <translation>Cuenta previa</translation>
    </message>
    <message>
        <source>How long the song, or a beep a second, plays before a take begins</source>
        <translation>Cuánto suena la canción, o un pitido por segundo, antes de empezar una toma</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Play on</source>
        <translation>Reproducir en</translation>
    </message>
    <message>
        <source>The speakers or headphones to play on</source>
        <translation>Los altavoces o auriculares en los que reproducir</translation>
    </message>
    <message>
        <source>Record from</source>
        <translation>Grabar desde</translation>
    </message>
    <message>
        <source>The microphone to sing into</source>
        <translation>El micrófono en el que cantar</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Búfer</translation>
    </message>
    <message>
        <source>Choose a longer one if the sound stutters. Takes stay in time with any.</source>
        <translation>Elija uno más largo si el sonido se entrecorta. Las tomas quedan a tiempo con cualquiera.</translation>
    </message>
    <message>
        <source>Sound devices</source>
        <translation>Dispositivos de sonido</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>&amp;Look again</source>
        <translation>Buscar de &amp;nuevo</translation>
    </message>
    <message>
        <source>Find devices that were just plugged in</source>
        <translation>Buscar dispositivos recién conectados</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Close this window. Your choices are remembered.</source>
        <translation>Cerrar esta ventana. Su elección se recuerda.</translation>
    </message>
    <message>
        <source>&amp;Play on:</source>
        <translation>&amp;Reproducir en:</translation>
    </message>
    <message>
        <source>&amp;Record from:</source>
        <translation>&amp;Grabar desde:</translation>
    </message>
    <message>
        <source>Level:</source>
        <translation>Nivel:</translation>
    </message>
    <message>
        <source>&amp;Count-in:</source>
        <translation>&amp;Cuenta previa:</translation>
    </message>
    <message>
        <source>&amp;Buffer:</source>
        <translation>&amp;Búfer:</translation>
    </message>
    <message>
        <source>Looking for devices…</source>
        <translation>Buscando dispositivos…</translation>
    </message>
    <message>
        <source>No speakers or headphones were found. You can still separate and export.</source>
        <translation>No se encontraron altavoces ni auriculares. Aun así puede separar y exportar.</translation>
    </message>
    <message>
        <source>No microphone was found. Plug one in, and look again.</source>
        <translation>No se encontró ningún micrófono. Conecte uno y busque de nuevo.</translation>
    </message>
    <message>
        <source>Sing a few notes to see the level. Wear headphones if you can, so that the microphone hears only you.</source>
        <translation>Cante unas notas para ver el nivel. Si puede, use auriculares, para que el micrófono solo capte su voz.</translation>
    </message>
</context>
<context>
    <name>unbraid::Document</name>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Regroup</source>
        <translation>Reagrupar</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Pintar</translation>
    </message>
    <message>
        <source>Wrote “%1”.</source>
        <translation>Se escribió «%1».</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Resto</translation>
    </message>
    <message>
        <source>Vocals</source>
        <translation>Voz</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Bass</source>
        <translation>Bajo</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
</context>
<context>
    <name>unbraid::EditorPage</name>
    <message>
        <source>Side panel</source>
        <translation>Panel lateral</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>Separar</translation>
    </message>
    <message>
        <source>Point at the parts that you want</source>
        <translation>Señale las partes que quiere</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Tomas</translation>
    </message>
    <message>
        <source>What you have sung, played or loaded</source>
        <translation>Lo que ha cantado, tocado o cargado</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>The pieces that the stems are made of</source>
        <translation>Las piezas que forman las pistas</translation>
    </message>
    <message>
        <source>S&amp;tems</source>
        <translation>&amp;Pistas</translation>
    </message>
    <message>
        <source>Show the list of stems</source>
        <translation>Mostrar la lista de pistas</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>&amp;Factors</source>
        <translation>&amp;Factores</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>Side &amp;panel</source>
        <translation>Panel &amp;lateral</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>Once there are stems, show the pieces that they are made of</source>
        <translation>Cuando haya pistas, mostrar las piezas que las forman</translation>
    </message>
    <message>
        <source>Show the jobs, the hints and the takes</source>
        <translation>Mostrar las tareas, las indicaciones y las tomas</translation>
    </message>
</context>
<context>
    <name>unbraid::ExportDialog</name>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>y %n más</numerusform>
            <numerusform>y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>Stems</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Tick the stems to export</source>
        <translation>Marque las pistas que quiere exportar</translation>
    </message>
    <message>
        <source>How much of the song to export</source>
        <translation>Qué parte de la canción exportar</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>32-bit float WAV is exact. FLAC is smaller, and Ogg and MP3 are smallest.</source>
        <translation>El WAV de coma flotante de 32 bits es exacto. FLAC ocupa menos, y Ogg y MP3 aún menos.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>What the name of each file begins with</source>
        <translation>Cómo empieza el nombre de cada archivo</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Write the files</source>
        <translation>Escribir los archivos</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Export nothing</source>
        <translation>No exportar nada</translation>
    </message>
    <message>
        <source>&amp;Stems:</source>
        <translation>&amp;Pistas:</translation>
    </message>
    <message>
        <source>As:</source>
        <translation>Como:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>Folder:</source>
        <translation>Carpeta:</translation>
    </message>
    <message>
        <source>Files:</source>
        <translation>Archivos:</translation>
    </message>
    <message numerus="yes">
        <source>Replace %n file(s) of the same name?</source>
        <translation>
            <numerusform>¿Reemplazar %n archivo del mismo nombre?</numerusform>
            <numerusform>¿Reemplazar %n archivos del mismo nombre?</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Reemplazar</translation>
    </message>
    <message>
        <source>A file for &amp;each stem</source>
        <translation>Un archivo por &amp;cada pista</translation>
    </message>
    <message>
        <source>The stems at their own level. Together they add up to the song.</source>
        <translation>Las pistas a su propio nivel. Juntas suman la canción.</translation>
    </message>
    <message>
        <source>&amp;One file with the ticked stems</source>
        <translation>&amp;Un archivo con las pistas marcadas</translation>
    </message>
    <message>
        <source>Untick the vocals for karaoke, or the drums to play them</source>
        <translation>Desmarque la voz para hacer karaoke, o la batería para tocarla usted</translation>
    </message>
    <message>
        <source>One file as the &amp;mixer plays it</source>
        <translation>Un archivo como suena en el &amp;mezclador</translation>
    </message>
    <message>
        <source>The whole song</source>
        <translation>Toda la canción</translation>
    </message>
    <message>
        <source>The selection, %1 to %2</source>
        <translation>La selección, de %1 a %2</translation>
    </message>
    <message>
        <source>mix</source>
        <translation>mezcla</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>sin %1</translation>
    </message>
    <message>
        <source>Tick at least one stem.</source>
        <translation>Marque al menos una pista.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Tramo</translation>
    </message>
    <message>
        <source>&amp;Range:</source>
        <translation>&amp;Tramo:</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Tasa de bits</translation>
    </message>
    <message>
        <source>For Ogg and MP3. A lower one gives smaller files.</source>
        <translation>Para Ogg y MP3. Una más baja da archivos más pequeños.</translation>
    </message>
    <message>
        <source>&amp;Bit rate:</source>
        <translation>&amp;Tasa de bits:</translation>
    </message>
    <message>
        <source>Automatic (high quality)</source>
        <translation>Automática (calidad alta)</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>Also the notes, as MI&amp;DI</source>
        <translation>También las notas, en MI&amp;DI</translation>
    </message>
    <message>
        <source>Write a MIDI file for each stem that has pitch, in time with the song</source>
        <translation>Escribe un archivo MIDI por cada pista con notas, a tiempo con la canción</translation>
    </message>
    <message>
        <source>&amp;At the speed and in the key that you hear</source>
        <translation>Con la &amp;velocidad y el tono que oyes</translation>
    </message>
    <message>
        <source>Untick it for the speed and the key of the original</source>
        <translation>Desmárcalo para usar la velocidad y el tono originales</translation>
    </message>
    <message>
        <source>With the volume, pan, mute and solo of each stem</source>
        <translation>Con el volumen, el panorama, el silencio y el solo de cada pista</translation>
    </message>
    <message>
        <source>whole song</source>
        <translation>canción entera</translation>
    </message>
    <message>
        <source>%1 (not heard now)</source>
        <translation>%1 (ahora no se oye)</translation>
    </message>
</context>
<context>
    <name>unbraid::Exporter</name>
    <message numerus="yes">
        <source>Exported %n file(s) to “%1”.</source>
        <translation>
            <numerusform>Se exportó %n archivo a «%1».</numerusform>
            <numerusform>Se exportaron %n archivos a «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>The stem is ready now. Drag it again.</source>
        <translation>La pista ya está lista. Arrástrela de nuevo.</translation>
    </message>
    <message>
        <source>The stem changed while it was being written. Drag it again.</source>
        <translation>La pista cambió mientras se escribía. Arrástrela de nuevo.</translation>
    </message>
    <message>
        <source>The stem is kept as “%1”.</source>
        <translation>La pista se conserva como «%1».</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>Se exportó «%1».</translation>
    </message>
</context>
<context>
    <name>unbraid::FileActions</name>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open a song, a video or a project</source>
        <translation>Abrir una canción, un vídeo o un proyecto</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Keep the song and all your work in one file</source>
        <translation>Conservar la canción y todo su trabajo en un archivo</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>Guardar el proyecto con otro nombre</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Write the stems as audio files</source>
        <translation>Escribir las pistas como archivos de audio</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Se guardó «%1».</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>%1[*] – Unbraid</source>
        <translation>%1[*] – Unbraid</translation>
    </message>
    <message>
        <source>These files differ in length, so they are not the stems of one song. Open one song at a time.</source>
        <translation>Estos archivos no duran lo mismo, así que no son las pistas de una canción. Abra las canciones de una en una.</translation>
    </message>
</context>
<context>
    <name>unbraid::Fitter</name>
    <message>
        <source>Separating…</source>
        <translation>Separando…</translation>
    </message>
</context>
<context>
    <name>unbraid::FolderField</name>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Where the files go. It is made if it is missing.</source>
        <translation>Adónde van los archivos. Se crea si no existe.</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Elegir…</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>Elegir la carpeta</translation>
    </message>
    <message>
        <source>Export to</source>
        <translation>Exportar a</translation>
    </message>
</context>
<context>
    <name>unbraid::HintCommands</name>
    <message>
        <source>&amp;Find vocals, drums and bass</source>
        <translation>&amp;Buscar voz, batería y bajo</translation>
    </message>
    <message>
        <source>Make these three stems with no help, to correct afterwards</source>
        <translation>Crear estas tres pistas sin ayuda, para corregirlas después</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Make this one stem with no help</source>
        <translation>Crear esta pista sin ayuda</translation>
    </message>
    <message>
        <source>Find &amp;vocals</source>
        <translation>Buscar &amp;voz</translation>
    </message>
    <message>
        <source>Find &amp;drums</source>
        <translation>Buscar ba&amp;tería</translation>
    </message>
    <message>
        <source>Find &amp;bass</source>
        <translation>Buscar ba&amp;jo</translation>
    </message>
    <message>
        <source>Add guide</source>
        <translation>Añadir guía</translation>
    </message>
    <message>
        <source>Sung part</source>
        <translation>Parte cantada</translation>
    </message>
    <message>
        <source>Load a &amp;guide…</source>
        <translation>Cargar una &amp;guía…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Load a guide</source>
        <translation>Cargar una guía</translation>
    </message>
    <message>
        <source>&amp;Load an example…</source>
        <translation>Cargar un &amp;ejemplo…</translation>
    </message>
    <message>
        <source>Use a recording of that kind of sound alone</source>
        <translation>Usar una grabación de ese tipo de sonido a solas</translation>
    </message>
    <message>
        <source>Load an example</source>
        <translation>Cargar un ejemplo</translation>
    </message>
    <message>
        <source>&amp;Use the selection as an example</source>
        <translation>&amp;Usar la selección como ejemplo</translation>
    </message>
    <message>
        <source>Learn a part from a selected stretch in which it plays alone</source>
        <translation>Aprender una parte de un tramo seleccionado en el que suena sola</translation>
    </message>
    <message>
        <source>Use the built-in dru&amp;ms</source>
        <translation>Usar la batería inte&amp;grada</translation>
    </message>
    <message>
        <source>Learn what drums sound like from Unbraid’s own example</source>
        <translation>Aprender cómo suena la batería del ejemplo propio de Unbraid</translation>
    </message>
    <message>
        <source>Built-in drums</source>
        <translation>Batería integrada</translation>
    </message>
    <message>
        <source>&amp;Paint a part</source>
        <translation>Pi&amp;ntar una parte</translation>
    </message>
    <message>
        <source>Take the brush, with a stem to paint for</source>
        <translation>Tomar el pincel, con una pista para la que pintar</translation>
    </message>
    <message>
        <source>&amp;Fill with paint</source>
        <translation>Re&amp;llenar con pintura</translation>
    </message>
    <message>
        <source>Give the selection to the current stem</source>
        <translation>Dar la selección a la pista actual</translation>
    </message>
    <message>
        <source>Shift+F</source>
        <translation>Shift+F</translation>
    </message>
    <message>
        <source>&amp;Import paint…</source>
        <translation>&amp;Importar pintura…</translation>
    </message>
    <message>
        <source>Add the strokes of a paint file</source>
        <translation>Añadir los trazos de un archivo de pintura</translation>
    </message>
    <message>
        <source>Import paint</source>
        <translation>Importar pintura</translation>
    </message>
    <message>
        <source>Paint (*.json)</source>
        <translation>Pintura (*.json)</translation>
    </message>
    <message>
        <source>Export &amp;paint…</source>
        <translation>Exportar &amp;pintura…</translation>
    </message>
    <message>
        <source>Write the strokes as a file for the command line</source>
        <translation>Escribir los trazos en un archivo para la línea de órdenes</translation>
    </message>
    <message>
        <source>Separate &amp;afresh</source>
        <translation>&amp;Separar de nuevo</translation>
    </message>
    <message>
        <source>Run the method from its start. With no hints, it takes the sound apart by itself</source>
        <translation>Ejecutar el método desde el principio. Sin indicaciones, descompone el sonido por sí solo</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>Find parts</source>
        <translation>Buscar partes</translation>
    </message>
    <message>
        <source>That has been looked for already.</source>
        <translation>Eso ya se ha buscado.</translation>
    </message>
    <message>
        <source>Add example</source>
        <translation>Añadir ejemplo</translation>
    </message>
    <message>
        <source>Add stem</source>
        <translation>Añadir pista</translation>
    </message>
    <message>
        <source>Export paint</source>
        <translation>Exportar pintura</translation>
    </message>
    <message>
        <source>Separate afresh</source>
        <translation>Separar de nuevo</translation>
    </message>
    <message>
        <source>Only &amp;here</source>
        <translation>Solo a&amp;quí</translation>
    </message>
    <message>
        <source>The next stroke or take changes only its own stretch</source>
        <translation>El próximo trazo o toma cambia solo su propio tramo</translation>
    </message>
    <message>
        <source>&amp;Whole song</source>
        <translation>Toda la canció&amp;n</translation>
    </message>
    <message>
        <source>What the next stroke or take shows is found everywhere</source>
        <translation>Lo que muestre el próximo trazo o toma se busca en todas partes</translation>
    </message>
    <message>
        <source>Use a take that was sung or played along with any stretch of the song</source>
        <translation>Usa una toma cantada o tocada sobre cualquier tramo de la canción</translation>
    </message>
    <message>
        <source>Load a MIDI s&amp;core…</source>
        <translation>Cargar una partitura MIDI…</translation>
    </message>
    <message>
        <source>Make a stem of each track of a MIDI file of this piece</source>
        <translation>Crea una pista por cada pista de un archivo MIDI de esta pieza</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Load a MIDI score</source>
        <translation>Cargar una partitura MIDI</translation>
    </message>
    <message>
        <source>MIDI files (*.mid *.midi *.kar *.rmi)</source>
        <translation>Archivos MIDI (*.mid *.midi *.kar *.rmi)</translation>
    </message>
    <message>
        <source>Add score</source>
        <translation>Añadir partitura</translation>
    </message>
</context>
<context>
    <name>unbraid::HintModel</name>
    <message>
        <source>Remove hint</source>
        <translation>Quitar indicación</translation>
    </message>
    <message>
        <source>Find: %1</source>
        <translation>Buscar: %1</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>Ejemplo: %1</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>Partida: %1</translation>
    </message>
    <message>
        <source>Paint: one stroke</source>
        <translation>Pintura: un trazo</translation>
    </message>
    <message numerus="yes">
        <source>Paint: %Ln strokes</source>
        <translation>
            <numerusform>Pintura: %Ln trazo</numerusform>
            <numerusform>Pintura: %Ln trazos</numerusform>
        </translation>
    </message>
    <message>
        <source>Guide: %1</source>
        <translation>Guía: %1</translation>
    </message>
    <message>
        <source>%L1 s early</source>
        <translation>%L1 s antes</translation>
    </message>
    <message>
        <source>%L1 s late</source>
        <translation>%L1 s tarde</translation>
    </message>
    <message>
        <source>no pitch, so its timing leads</source>
        <translation>sin altura, así que manda su ritmo</translation>
    </message>
    <message>
        <source>an octave</source>
        <translation>una octava</translation>
    </message>
    <message>
        <source>a semitone</source>
        <translation>un semitono</translation>
    </message>
    <message numerus="yes">
        <source>%Ln semitones</source>
        <translation>
            <numerusform>%Ln semitono</numerusform>
            <numerusform>%Ln semitonos</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 low</source>
        <extracomment>%1 is an interval, such as &quot;2 semitones&quot;.</extracomment>
        <translation>%1 por debajo</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1 por encima</translation>
    </message>
    <message>
        <source>replaced by a later take</source>
        <translation>sustituida por una toma posterior</translation>
    </message>
    <message>
        <source>does not match the song</source>
        <translation>no coincide con la canción</translation>
    </message>
    <message>
        <source>found at %1</source>
        <translation>encontrada en %1</translation>
    </message>
    <message>
        <source>Score: %1</source>
        <translation>Partitura: %1</translation>
    </message>
</context>
<context>
    <name>unbraid::Jobs</name>
    <message>
        <source>There is not enough memory for that.</source>
        <translation>No hay memoria suficiente para eso.</translation>
    </message>
</context>
<context>
    <name>unbraid::KaraokeCommands</name>
    <message>
        <source>&amp;Karaoke: remove the vocals</source>
        <translation>&amp;Karaoke: quitar la voz</translation>
    </message>
    <message>
        <source>Find the vocals, and play the song without them</source>
        <translation>Buscar la voz y reproducir la canción sin ella</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>Save the &amp;karaoke</source>
        <translation>Guardar el &amp;karaoke</translation>
    </message>
    <message>
        <source>Write what you hear as one file, in the folder of your exports</source>
        <translation>Escribir lo que oyes en un archivo, en la carpeta de exportación</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>karaoke</source>
        <translation>karaoke</translation>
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
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>The language changes when Unbraid is next started.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Unbraid.</translation>
    </message>
    <message>
        <source>&amp;As the system</source>
        <translation>&amp;Como el sistema</translation>
    </message>
    <message>
        <source>Use the system’s language if Unbraid speaks it, and otherwise English</source>
        <translation>Usar el idioma del sistema si Unbraid lo habla, y si no, el inglés</translation>
    </message>
    <message>
        <source>The original text</source>
        <translation>El texto original</translation>
    </message>
    <message>
        <source>Translated by a language model</source>
        <translation>Traducido por un modelo de lenguaje</translation>
    </message>
</context>
<context>
    <name>unbraid::LevelMeter</name>
    <message>
        <source>Microphone level</source>
        <translation>Nivel del micrófono</translation>
    </message>
    <message>
        <source>The microphone’s level. Aim for the right half. Red means that it is too loud.</source>
        <translation>El nivel del micrófono. Procure llegar a la mitad derecha. El rojo indica que es demasiado fuerte.</translation>
    </message>
</context>
<context>
    <name>unbraid::MainWindow</name>
    <message>
        <source>Pulls out of a song whatever you can point at.</source>
        <translation>Extrae de una canción todo lo que pueda señalar.</translation>
    </message>
    <message>
        <source>A song, a video or a project to open.</source>
        <translation>Una canción, un vídeo o un proyecto que abrir.</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>Abrir la &amp;demo</translation>
    </message>
    <message>
        <source>Open a short song with a hummed guide</source>
        <translation>Abrir una canción corta con una guía tarareada</translation>
    </message>
    <message>
        <source>Press Space to play, and S to hear the vocals alone.</source>
        <translation>Pulse Espacio para reproducir, y S para oír la voz sola.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Export pi&amp;cture…</source>
        <translation>Exportar &amp;imagen…</translation>
    </message>
    <message>
        <source>Write the plots as a PNG or PDF file</source>
        <translation>Escribir las gráficas en un archivo PNG o PDF</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Close Unbraid</source>
        <translation>Cerrar Unbraid</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>&amp;Separate</source>
        <translation>&amp;Separar</translation>
    </message>
    <message>
        <source>Ste&amp;m</source>
        <translation>&amp;Pista</translation>
    </message>
    <message>
        <source>&amp;Components</source>
        <translation>&amp;Componentes</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>&amp;Teclas y ratón</translation>
    </message>
    <message>
        <source>List every shortcut</source>
        <translation>Mostrar todos los atajos</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>&amp;About Unbraid</source>
        <translation>&amp;Acerca de Unbraid</translation>
    </message>
    <message>
        <source>Show the version and the licences</source>
        <translation>Mostrar la versión y las licencias</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Restablecer la disposición</translation>
    </message>
    <message>
        <source>Show every panel at its first size</source>
        <translation>Mostrar cada panel con su tamaño inicial</translation>
    </message>
    <message>
        <source>Dar&amp;k theme</source>
        <translation>Tema &amp;oscuro</translation>
    </message>
    <message>
        <source>Light text on dark panels</source>
        <translation>Texto claro sobre paneles oscuros</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>Tema &amp;claro</translation>
    </message>
    <message>
        <source>Dark text on light panels</source>
        <translation>Texto oscuro sobre paneles claros</translation>
    </message>
    <message>
        <source>Export picture</source>
        <translation>Exportar imagen</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>&amp;Many songs…</source>
        <translation>&amp;Varias canciones…</translation>
    </message>
    <message>
        <source>Separate a whole list of songs, one after another</source>
        <translation>Separar toda una lista de canciones, una tras otra</translation>
    </message>
    <message>
        <source>&amp;History…</source>
        <translation>&amp;Historial…</translation>
    </message>
    <message>
        <source>List the steps that can be undone</source>
        <translation>Listar los pasos que se pueden deshacer</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>P&amp;ractise</source>
        <translation>E&amp;nsayar</translation>
    </message>
    <message>
        <source>User &amp;guide</source>
        <translation>&amp;Guía de uso</translation>
    </message>
    <message>
        <source>Read how to do each job</source>
        <translation>Leer cómo se hace cada tarea (en inglés)</translation>
    </message>
    <message>
        <source>Ctrl+F1</source>
        <translation>Ctrl+F1</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Click a step to go back or forward to it</source>
        <translation>Haz clic en un paso para volver o avanzar hasta él</translation>
    </message>
    <message>
        <source>As it was opened</source>
        <translation>Tal como se abrió</translation>
    </message>
</context>
<context>
    <name>unbraid::Manual</name>
    <message>
        <source>User guide</source>
        <translation>Guía de uso</translation>
    </message>
</context>
<context>
    <name>unbraid::MarkerCommands</name>
    <message>
        <source>Loop four &amp;bars</source>
        <translation>Repetir cuatro &amp;compases</translation>
    </message>
    <message>
        <source>Repeat four bars, from the one that the playhead is in</source>
        <translation>Repetir cuatro compases desde el del cursor</translation>
    </message>
    <message>
        <source>Shift+L</source>
        <translation>Shift+L</translation>
    </message>
    <message>
        <source>Snap selections to b&amp;eats</source>
        <translation>A&amp;justar la selección a los pulsos</translation>
    </message>
    <message>
        <source>Begin and end each selection on a beat</source>
        <translation>Empezar y terminar cada selección en un pulso</translation>
    </message>
    <message>
        <source>Mark the playhead, or keep the selection as a region to loop</source>
        <translation>Marcar el cursor, o guardar la selección como región para repetir</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>&amp;Rename the marker…</source>
        <translation>&amp;Renombrar la marca…</translation>
    </message>
    <message>
        <source>Name the marker at or before the playhead</source>
        <translation>Dar nombre a la marca del cursor o a la anterior</translation>
    </message>
    <message>
        <source>Shift+K</source>
        <translation>Shift+K</translation>
    </message>
    <message>
        <source>&amp;Delete the marker</source>
        <translation>&amp;Eliminar la marca</translation>
    </message>
    <message>
        <source>Remove the marker at or before the playhead</source>
        <translation>Quitar la marca del cursor o la anterior</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Delete marker</source>
        <translation>Eliminar marca</translation>
    </message>
    <message>
        <source>&amp;Previous marker</source>
        <translation>Marca a&amp;nterior</translation>
    </message>
    <message>
        <source>Go back to a marker, and loop it if it is a region</source>
        <translation>Volver a una marca, y repetirla si es una región</translation>
    </message>
    <message>
        <source>Ctrl+Left</source>
        <translation>Ctrl+Left</translation>
    </message>
    <message>
        <source>&amp;Next marker</source>
        <translation>Marca &amp;siguiente</translation>
    </message>
    <message>
        <source>Go on to a marker, and loop it if it is a region</source>
        <translation>Avanzar a una marca, y repetirla si es una región</translation>
    </message>
    <message>
        <source>Ctrl+Right</source>
        <translation>Ctrl+Right</translation>
    </message>
    <message>
        <source>Add marker</source>
        <translation>Añadir marca</translation>
    </message>
    <message>
        <source>Loop %L1</source>
        <translation>Bucle %L1</translation>
    </message>
    <message>
        <source>Marker %L1</source>
        <translation>Marca %L1</translation>
    </message>
    <message>
        <source>Double-click a marker in the beat ruler to name it.</source>
        <translation>Haz doble clic en una marca de la regla para darle nombre.</translation>
    </message>
    <message>
        <source>Rename the marker</source>
        <translation>Renombrar la marca</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>Rename marker</source>
        <translation>Renombrar marca</translation>
    </message>
    <message>
        <source>&amp;Add a marker or a loop region</source>
        <translation>&amp;Añadir una marca o una región de bucle</translation>
    </message>
</context>
<context>
    <name>unbraid::MethodForm</name>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>How the sound is taken apart</source>
        <translation>Cómo se descompone el sonido</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preajuste</translation>
    </message>
    <message>
        <source>Our defaults, or the settings of the method’s paper</source>
        <translation>Nuestros valores predeterminados, o los del artículo del método</translation>
    </message>
    <message>
        <source>Your own settings</source>
        <translation>Sus propios ajustes</translation>
    </message>
    <message>
        <source>Change method</source>
        <translation>Cambiar método</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>Cambiar ajustes</translation>
    </message>
    <message>
        <source>Default settings</source>
        <translation>Ajustes predeterminados</translation>
    </message>
</context>
<context>
    <name>unbraid::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Vista general</translation>
    </message>
    <message>
        <source>Click to move the playhead, drag to move the view, or drag with Shift to set a loop. Amber marks where a hint would pay most; N goes there.</source>
        <translation>Haga clic para mover el cursor, arrastre para mover la vista, o arrastre con Mayús para fijar un bucle. El ámbar marca dónde ayudaría más una indicación; N lleva allí.</translation>
    </message>
</context>
<context>
    <name>unbraid::PaceCommands</name>
    <message>
        <source>&amp;Speed</source>
        <translation>&amp;Velocidad</translation>
    </message>
    <message>
        <source>&amp;Transpose</source>
        <translation>&amp;Transportar</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>Más &amp;lento</translation>
    </message>
    <message>
        <source>Play a little slower, at the same pitch</source>
        <translation>Reproducir algo más lento, con la misma altura</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>Más &amp;rápido</translation>
    </message>
    <message>
        <source>Play a little faster, at the same pitch</source>
        <translation>Reproducir algo más rápido, con la misma altura</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>Play at this speed, at the same pitch</source>
        <translation>Reproducir a esta velocidad, con la misma altura</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>Más &amp;agudo</translation>
    </message>
    <message>
        <source>Play a semitone higher, at the same speed</source>
        <translation>Reproducir un semitono más agudo, a la misma velocidad</translation>
    </message>
    <message>
        <source>Shift+Up</source>
        <translation>Shift+Up</translation>
    </message>
    <message>
        <source>&amp;Lower</source>
        <translation>Más &amp;grave</translation>
    </message>
    <message>
        <source>Play a semitone lower, at the same speed</source>
        <translation>Reproducir un semitono más grave, a la misma velocidad</translation>
    </message>
    <message>
        <source>Shift+Down</source>
        <translation>Shift+Down</translation>
    </message>
    <message>
        <source>Play so many semitones higher or lower, at the same speed</source>
        <translation>Reproducir tantos semitonos más agudo o más grave, a la misma velocidad</translation>
    </message>
</context>
<context>
    <name>unbraid::PaintBar</name>
    <message>
        <source>Current stem</source>
        <translation>Pista actual</translation>
    </message>
    <message>
        <source>The stem that paint goes to (1 to 9)</source>
        <translation>La pista a la que va la pintura (1 a 9)</translation>
    </message>
    <message>
        <source>New stem</source>
        <translation>Pista nueva</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>The width of the brush and the eraser ([ and ])</source>
        <translation>La anchura del pincel y del borrador ([ y ])</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Fuerza</translation>
    </message>
    <message>
        <source>How sure you are of a stroke</source>
        <translation>Cuánta certeza tiene de un trazo</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>What the spectrogram shows</source>
        <translation>Lo que muestra el espectrograma</translation>
    </message>
    <message>
        <source>Scale, resolution, brightness and contrast</source>
        <translation>Escala, resolución, brillo y contraste</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>How much of the song the next stroke or take may change</source>
        <translation>Cuánto de la canción puede cambiar el próximo trazo o toma</translation>
    </message>
</context>
<context>
    <name>unbraid::Piano</name>
    <message>
        <source>Piano</source>
        <translation>Piano</translation>
    </message>
    <message>
        <source>Click a key to hear its note, or use the up and down arrows</source>
        <translation>Haz clic en una tecla para oír su nota, o usa las flechas arriba y abajo</translation>
    </message>
</context>
<context>
    <name>unbraid::PlaceView</name>
    <message>
        <source>Stereo field</source>
        <translation>Campo estéreo</translation>
    </message>
    <message>
        <source>Where each component stands, with the higher ones above. Click one to select it.</source>
        <translation>Dónde está cada componente, con los más agudos arriba. Haga clic en uno para seleccionarlo.</translation>
    </message>
    <message>
        <source>left</source>
        <translation>izquierda</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>centro</translation>
    </message>
    <message>
        <source>right</source>
        <translation>derecha</translation>
    </message>
</context>
<context>
    <name>unbraid::Plot</name>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation>No hay memoria suficiente para la imagen.</translation>
    </message>
</context>
<context>
    <name>unbraid::QueueDialog</name>
    <message>
        <source>Job</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>What to make of each song</source>
        <translation>Qué hacer con cada canción</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>32-bit float WAV is exact. FLAC is smaller, and Ogg and MP3 are smallest.</source>
        <translation>El WAV de coma flotante de 32 bits es exacto. FLAC ocupa menos, y Ogg y MP3 aún menos.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>How much of the work is done</source>
        <translation>Cuánto trabajo está hecho</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Empezar</translation>
    </message>
    <message>
        <source>Separate the songs, one after another. No file is replaced</source>
        <translation>Separar las canciones una tras otra. No se reemplaza ningún archivo</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Stop, and keep the files of the songs that are done</source>
        <translation>Parar y conservar los archivos de las canciones terminadas</translation>
    </message>
    <message>
        <source>Many songs</source>
        <translation>Varias canciones</translation>
    </message>
    <message>
        <source>Karaoke: remove the vocals</source>
        <translation>Karaoke: quitar la voz</translation>
    </message>
    <message>
        <source>Vocals, drums and bass</source>
        <translation>Voz, batería y bajo</translation>
    </message>
    <message>
        <source>Songs</source>
        <translation>Canciones</translation>
    </message>
    <message>
        <source>Drop more songs or folders on the main window to add them</source>
        <translation>Suelta más canciones o carpetas en la ventana principal para añadirlas</translation>
    </message>
    <message>
        <source>&amp;Add songs…</source>
        <translation>&amp;Añadir canciones…</translation>
    </message>
    <message>
        <source>Put more songs at the end of the queue</source>
        <translation>Poner más canciones al final de la cola</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Vaciar</translation>
    </message>
    <message>
        <source>Stop, and empty the queue. No file is deleted</source>
        <translation>Parar y vaciar la cola. No se borra ningún archivo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Hide the queue. Its work goes on</source>
        <translation>Ocultar la cola. Su trabajo continúa</translation>
    </message>
    <message>
        <source>&amp;Job:</source>
        <translation>&amp;Tarea:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>Folder:</source>
        <translation>Carpeta:</translation>
    </message>
    <message>
        <source>Add songs</source>
        <translation>Añadir canciones</translation>
    </message>
    <message>
        <source>Stop separating the songs in the queue?</source>
        <translation>¿Dejar de separar las canciones de la cola?</translation>
    </message>
    <message>
        <source>The files of those that are done are kept.</source>
        <translation>Se conservan los archivos de las terminadas.</translation>
    </message>
    <message>
        <source>Add a f&amp;older…</source>
        <translation>Añadir una ca&amp;rpeta…</translation>
    </message>
    <message>
        <source>Add all songs in a folder and its subfolders</source>
        <translation>Añadir todas las canciones de una carpeta y sus subcarpetas</translation>
    </message>
    <message>
        <source>Done: %L1 of %L2. Failed: %L3.</source>
        <translation>Terminadas: %L1 de %L2. Fallidas: %L3.</translation>
    </message>
</context>
<context>
    <name>unbraid::RecentFiles</name>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
</context>
<context>
    <name>unbraid::RecordingBar</name>
    <message>
        <source>Recording</source>
        <translation>Grabación</translation>
    </message>
    <message>
        <source>Ready in %1</source>
        <translation>Empieza en %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Stop, and keep what was recorded (Space)</source>
        <translation>Parar y conservar lo grabado (Espacio)</translation>
    </message>
    <message>
        <source>Sing or hum the part of “%1”. Headphones work best.</source>
        <translation>Cante o tararee la parte de «%1». Mejor con auriculares.</translation>
    </message>
    <message>
        <source>Sing or hum the part that you want. Headphones work best.</source>
        <translation>Cante o tararee la parte que quiere. Mejor con auriculares.</translation>
    </message>
    <message>
        <source>Play a few seconds that sound like “%1”.</source>
        <translation>Toque unos segundos que suenen como «%1».</translation>
    </message>
    <message>
        <source>Play a few seconds of the kind of sound that you want.</source>
        <translation>Toque unos segundos del tipo de sonido que quiere.</translation>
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
        <translation>Guardando…</translation>
    </message>
</context>
<context>
    <name>unbraid::SelectionCommands</name>
    <message>
        <source>Select &amp;all</source>
        <translation>Seleccionar &amp;todo</translation>
    </message>
    <message>
        <source>Select the whole song</source>
        <translation>Seleccionar toda la canción</translation>
    </message>
    <message>
        <source>Select &amp;nothing</source>
        <translation>&amp;No seleccionar nada</translation>
    </message>
    <message>
        <source>Drop the selection, or the stroke that is being drawn</source>
        <translation>Descartar la selección, o el trazo que se está dibujando</translation>
    </message>
    <message>
        <source>Select fro&amp;m the playhead</source>
        <translation>Seleccionar &amp;desde el cursor</translation>
    </message>
    <message>
        <source>Begin the selection at the playhead</source>
        <translation>Empezar la selección en el cursor de reproducción</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Select t&amp;o the playhead</source>
        <translation>Seleccionar &amp;hasta el cursor</translation>
    </message>
    <message>
        <source>End the selection at the playhead</source>
        <translation>Terminar la selección en el cursor de reproducción</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Play the sele&amp;ction</source>
        <translation>Reproducir la &amp;selección</translation>
    </message>
    <message>
        <source>Hear only the selected time and frequencies</source>
        <translation>Oír solo el tiempo y las frecuencias seleccionados</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Re&amp;troceder</translation>
    </message>
    <message>
        <source>Move the playhead a little earlier</source>
        <translation>Mover el cursor un poco hacia atrás</translation>
    </message>
    <message>
        <source>,</source>
        <translation>,</translation>
    </message>
    <message>
        <source>Step &amp;forward</source>
        <translation>&amp;Avanzar</translation>
    </message>
    <message>
        <source>Move the playhead a little later</source>
        <translation>Mover el cursor un poco hacia delante</translation>
    </message>
    <message>
        <source>.</source>
        <translation>.</translation>
    </message>
    <message>
        <source>&amp;Smaller brush</source>
        <translation>Pincel más &amp;pequeño</translation>
    </message>
    <message>
        <source>Narrow the brush and the eraser</source>
        <translation>Estrechar el pincel y el borrador</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>&amp;Larger brush</source>
        <translation>Pincel más &amp;grande</translation>
    </message>
    <message>
        <source>Widen the brush and the eraser</source>
        <translation>Ensanchar el pincel y el borrador</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>&amp;Next doubtful stretch</source>
        <translation>Siguiente tramo dudoso</translation>
    </message>
    <message>
        <source>Go to where a hint for the current stem would pay most</source>
        <translation>Va a donde más ayudaría una indicación para la pista actual</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>No stretch is more doubtful than the others.</source>
        <translation>Ningún tramo es más dudoso que los demás.</translation>
    </message>
    <message>
        <source>“%1” is hard to tell from the rest until %2. Listen, and give a hint if it is wrong.</source>
        <translation>«%1» es difícil de distinguir del resto hasta %2. Escuche y dé una indicación si está mal.</translation>
    </message>
</context>
<context>
    <name>unbraid::SeparatePanel</name>
    <message>
        <source>One click, then correct it</source>
        <translation>Un clic, y luego corregir</translation>
    </message>
    <message>
        <source>Sing along</source>
        <translation>Cantar encima</translation>
    </message>
    <message>
        <source>Use an example</source>
        <translation>Usar un ejemplo</translation>
    </message>
    <message>
        <source>Show how it sounds alone</source>
        <translation>Muestre cómo suena a solas</translation>
    </message>
    <message>
        <source>Paint it</source>
        <translation>Pintarla</translation>
    </message>
    <message>
        <source>Start from stems</source>
        <translation>Partir de pistas</translation>
    </message>
    <message>
        <source>Refine another tool’s result</source>
        <translation>Refinar pistas de otro programa</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Choose the method and its settings</source>
        <translation>Elegir el método y sus ajustes</translation>
    </message>
    <message>
        <source>Hints so far</source>
        <translation>Indicaciones dadas</translation>
    </message>
    <message>
        <source>Remove hint</source>
        <translation>Quitar indicación</translation>
    </message>
    <message>
        <source>Take this hint back</source>
        <translation>Retirar esta indicación</translation>
    </message>
    <message>
        <source>Or tell it more about “%1”:</source>
        <translation>O dé más indicaciones sobre «%1»:</translation>
    </message>
    <message>
        <source>Or point at another part of “%1”:</source>
        <translation>O señale otra parte de «%1»:</translation>
    </message>
    <message>
        <source>Or point at another part:</source>
        <translation>O señale otra parte:</translation>
    </message>
    <message>
        <source>Hum, play or load the notes</source>
        <translation>Tararee, toque o cargue notas</translation>
    </message>
    <message>
        <source>Vocals, drums and bass</source>
        <translation>Voz, batería y bajo</translation>
    </message>
    <message>
        <source>Karaoke: remove the vocals</source>
        <translation>Karaoke: quitar la voz</translation>
    </message>
    <message>
        <source>Hear it with one click</source>
        <translation>Óyelo con un clic</translation>
    </message>
    <message>
        <source>Save the karaoke</source>
        <translation>Guardar el karaoke</translation>
    </message>
    <message>
        <source>Pull out another part</source>
        <translation>Extraer otra parte</translation>
    </message>
    <message>
        <source>Draw on the picture</source>
        <translation>Dibuja sobre la imagen</translation>
    </message>
    <message>
        <source>Point at the part you want:</source>
        <translation>Señala la parte que quieres:</translation>
    </message>
    <message>
        <source>Just as you hear it</source>
        <translation>Tal como lo oyes</translation>
    </message>
    <message>
        <source>Hum it, paint it, or load a MIDI score</source>
        <translation>Tararéala, píntala o carga un MIDI</translation>
    </message>
</context>
<context>
    <name>unbraid::ShortcutSheet</name>
    <message>
        <source>Keys and mouse</source>
        <translation>Teclas y ratón</translation>
    </message>
    <message>
        <source>On the plots</source>
        <translation>En las gráficas</translation>
    </message>
    <message>
        <source>Zoom time</source>
        <translation>Zoom de tiempo</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Zoom frequency</source>
        <translation>Zoom de frecuencia</translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation>Alt+rueda</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Mayús+rueda</translation>
    </message>
    <message>
        <source>Pan with any tool</source>
        <translation>Mover la vista con cualquier herramienta</translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation>Arrastrar con el botón central</translation>
    </message>
    <message>
        <source>Select a stretch of time</source>
        <translation>Seleccionar un tramo de tiempo</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Mayús+arrastrar</translation>
    </message>
    <message>
        <source>Pick the stem to paint with</source>
        <translation>Elegir la pista con la que pintar</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 a 9</translation>
    </message>
</context>
<context>
    <name>unbraid::SongQueue</name>
    <message>
        <source>karaoke</source>
        <translation>karaoke</translation>
    </message>
    <message>
        <source>Its files were there already.</source>
        <translation>Sus archivos ya existían.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s).</source>
        <translation>
            <numerusform>Se escribió %n archivo.</numerusform>
            <numerusform>Se escribieron %n archivos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Separating… %1</source>
        <translation>Separando… %1</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>Canción</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
</context>
<context>
    <name>unbraid::SoundActions</name>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>Play or stop</source>
        <translation>Reproducir o parar</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Bucle</translation>
    </message>
    <message>
        <source>Repeat the selection, or the whole song</source>
        <translation>Repetir la selección, o toda la canción</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Sing along</source>
        <translation>&amp;Cantar encima</translation>
    </message>
    <message>
        <source>Sing or play with the song, and that part becomes a stem</source>
        <translation>Cante o toque con la canción, y esa parte se convierte en una pista</translation>
    </message>
    <message>
        <source>Record an &amp;example</source>
        <translation>Grabar un eje&amp;mplo</translation>
    </message>
    <message>
        <source>Record a kind of sound by itself, to find it in the song</source>
        <translation>Grabar un tipo de sonido a solas, para buscarlo en la canción</translation>
    </message>
    <message>
        <source>Shift+R</source>
        <translation>Shift+R</translation>
    </message>
    <message>
        <source>Go to the s&amp;tart</source>
        <translation>Ir al &amp;inicio</translation>
    </message>
    <message>
        <source>Go to the start of the song</source>
        <translation>Ir al inicio de la canción</translation>
    </message>
    <message>
        <source>Sound &amp;devices…</source>
        <translation>&amp;Dispositivos de sonido…</translation>
    </message>
    <message>
        <source>Choose the speakers and test the microphone</source>
        <translation>Elegir los altavoces y probar el micrófono</translation>
    </message>
</context>
<context>
    <name>unbraid::SpectraView</name>
    <message>
        <source>Spectra (W)</source>
        <translation>Espectros (W)</translation>
    </message>
    <message>
        <source>What each component sounds like. Drag a brush across some to give them to the current stem.</source>
        <translation>Cómo suena cada componente. Pase un pincel sobre algunos para darlos a la pista actual.</translation>
    </message>
</context>
<context>
    <name>unbraid::SpectrogramView</name>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>The song, with time from left to right and pitch from bottom to top</source>
        <translation>La canción, con el tiempo de izquierda a derecha y la altura de abajo arriba</translation>
    </message>
    <message>
        <source>Drawing the song…</source>
        <translation>Dibujando la canción…</translation>
    </message>
</context>
<context>
    <name>unbraid::StartCommands</name>
    <message>
        <source>Start from s&amp;tems…</source>
        <translation>Partir de &amp;pistas…</translation>
    </message>
    <message>
        <source>Correct or split the stems that another separator made</source>
        <translation>Corregir o dividir las pistas que hizo otro separador</translation>
    </message>
    <message>
        <source>Choose this song’s stems</source>
        <translation>Elija las pistas de esta canción</translation>
    </message>
    <message>
        <source>Start from a f&amp;older of stems…</source>
        <translation>Partir de una carpeta de pistas…</translation>
    </message>
    <message>
        <source>Use a folder that Demucs, Ultimate Vocal Remover or Spleeter wrote</source>
        <translation>Usa una carpeta escrita por Demucs, Ultimate Vocal Remover o Spleeter</translation>
    </message>
    <message>
        <source>Choose the folder of this song’s stems</source>
        <translation>Elija la carpeta de las pistas de esta canción</translation>
    </message>
    <message>
        <source>Separate with %1</source>
        <translation>Separar con %1</translation>
    </message>
    <message>
        <source>Run this larger and slower separator, and go on from its stems</source>
        <translation>Ejecuta este separador, más grande y lento, y sigue a partir de sus pistas</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>%1 is separating…</source>
        <translation>%1 está separando…</translation>
    </message>
    <message>
        <source>Start from stems</source>
        <translation>Partir de pistas</translation>
    </message>
</context>
<context>
    <name>unbraid::StatusLine</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>How much of the work is done</source>
        <translation>Cuánto trabajo está hecho</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Stop this work, and keep what there was before it</source>
        <translation>Detener este trabajo y conservar lo que había antes</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>Separar</translation>
    </message>
    <message>
        <source>Bring the stems up to date with your hints</source>
        <translation>Actualizar las pistas con sus indicaciones</translation>
    </message>
    <message>
        <source>The stems are not up to date.</source>
        <translation>Las pistas no están al día.</translation>
    </message>
</context>
<context>
    <name>unbraid::StemCommands</name>
    <message>
        <source>&amp;Add stem</source>
        <translation>&amp;Añadir pista</translation>
    </message>
    <message>
        <source>Make another stem beside the current one</source>
        <translation>Crear otra pista junto a la actual</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Add stem</source>
        <translation>Añadir pista</translation>
    </message>
    <message>
        <source>S&amp;plit again</source>
        <translation>&amp;Dividir de nuevo</translation>
    </message>
    <message>
        <source>Divide the current stem further</source>
        <translation>Seguir dividiendo la pista actual</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>Split again</source>
        <translation>Dividir de nuevo</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renombrar</translation>
    </message>
    <message>
        <source>Give the current stem another name</source>
        <translation>Dar otro nombre a la pista actual</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>C&amp;olour…</source>
        <translation>&amp;Color…</translation>
    </message>
    <message>
        <source>Give the current stem another colour</source>
        <translation>Dar otro color a la pista actual</translation>
    </message>
    <message>
        <source>Merge stems</source>
        <translation>Fusionar pistas</translation>
    </message>
    <message>
        <source>Merge &amp;into</source>
        <translation>&amp;Fusionar con</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Give the current stem’s sound back to the rest. Deleting a rest undoes its split</source>
        <translation>Devolver al resto el sonido de la pista actual. Eliminar un resto deshace su división</translation>
    </message>
    <message>
        <source>Ctrl+Del</source>
        <translation>Ctrl+Del</translation>
    </message>
    <message>
        <source>Delete stem</source>
        <translation>Eliminar pista</translation>
    </message>
    <message>
        <source>Silence the current stem</source>
        <translation>Silenciar la pista actual</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Silenciar</translation>
    </message>
    <message>
        <source>Hear the current stem alone</source>
        <translation>Oír solo la pista actual</translation>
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
        <translation>Oír el &amp;original</translation>
    </message>
    <message>
        <source>Switch between your mix and the song as it came</source>
        <translation>Alternar entre su mezcla y la canción tal como era</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>&amp;Current stem</source>
        <translation>&amp;Pista actual</translation>
    </message>
    <message>
        <source>Make this the stem that paint and other hints go to</source>
        <translation>Hacer que la pintura y las demás indicaciones vayan a esta pista</translation>
    </message>
    <message>
        <source>Colour of the stem</source>
        <translation>Color de la pista</translation>
    </message>
    <message>
        <source>Change colour</source>
        <translation>Cambiar color</translation>
    </message>
    <message>
        <source>Hear the song &amp;without it</source>
        <translation>Oír la canción sin e&amp;lla</translation>
    </message>
    <message>
        <source>Hear it a&amp;lone</source>
        <translation>Oírla &amp;sola</translation>
    </message>
</context>
<context>
    <name>unbraid::StemStrip</name>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Change this stem’s colour</source>
        <translation>Cambiar el color de esta pista</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>The stem’s name, which its exported file gets too</source>
        <translation>El nombre de la pista, que también recibe su archivo exportado</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>How loud this stem is in your mix. Double-click to reset</source>
        <translation>El volumen de esta pista en su mezcla. Doble clic para restablecer</translation>
    </message>
    <message>
        <source>Cleaner or fuller</source>
        <translation>Más limpia o más llena</translation>
    </message>
    <message>
        <source>Cleaner lets less of the others through; fuller loses less of this stem. Double-click to reset</source>
        <translation>Más limpia deja pasar menos de las otras; más llena pierde menos de esta pista. Doble clic para restablecer</translation>
    </message>
    <message>
        <source>Double-click to rename. Drag into another program to take the stem there</source>
        <translation>Doble clic para renombrar. Arrastre a otro programa para llevar allí la pista</translation>
    </message>
    <message>
        <source>%L1 dB</source>
        <translation>%L1 dB</translation>
    </message>
    <message>
        <source>Cleaner</source>
        <translation>Limpia</translation>
    </message>
    <message>
        <source>Fuller</source>
        <translation>Llena</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>off</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>Sin</translation>
    </message>
    <message>
        <source>Hear the song without it</source>
        <translation>Oír la canción sin ella</translation>
    </message>
    <message>
        <source>Hear the song without this stem (M)</source>
        <translation>Oír la canción sin esta pista (M)</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>Sola</translation>
    </message>
    <message>
        <source>Hear it alone</source>
        <translation>Oírla sola</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Panorama</translation>
    </message>
    <message>
        <source>Move this stem to the left or the right. Double-click to reset</source>
        <translation>Llevar esta pista a la izquierda o a la derecha. Doble clic para restablecer</translation>
    </message>
    <message>
        <source>Hear this stem alone (S). Shift+click adds it to others</source>
        <translation>Oír solo esta pista (S). Mayús+clic la añade a otras</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izq.</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Der.</translation>
    </message>
</context>
<context>
    <name>unbraid::StemWave</name>
    <message>
        <source>Waveform</source>
        <translation>Forma de onda</translation>
    </message>
</context>
<context>
    <name>unbraid::StemsPanel</name>
    <message>
        <source>Stems</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Paint and other hints go to the selected stem</source>
        <translation>La pintura y las demás indicaciones van a la pista seleccionada</translation>
    </message>
    <message>
        <source>Merge the current stem into another</source>
        <translation>Fusionar la pista actual con otra</translation>
    </message>
</context>
<context>
    <name>unbraid::Studio</name>
    <message>
        <source>The recording is not safe from a crash until you save: %1.</source>
        <translation>La grabación no está a salvo de un cierre inesperado hasta que guarde: %1.</translation>
    </message>
    <message>
        <source>Sing along</source>
        <translation>Cantar encima</translation>
    </message>
    <message>
        <source>Record an example</source>
        <translation>Grabar un ejemplo</translation>
    </message>
    <message>
        <source>%1 What was recorded until then has been kept.</source>
        <translation>%1 Se ha conservado lo grabado hasta entonces.</translation>
    </message>
</context>
<context>
    <name>unbraid::TakeDetails</name>
    <message>
        <source>Its rhythm was followed, because its notes were not found in the song.</source>
        <translation>Se siguió su ritmo, porque sus notas no se encontraron en la canción.</translation>
    </message>
    <message>
        <source>Its notes were found in the song.</source>
        <translation>Sus notas se encontraron en la canción.</translation>
    </message>
    <message>
        <source>It was %1 ms late, which is allowed for.</source>
        <translation>Iba %1 ms tarde, lo que se tiene en cuenta.</translation>
    </message>
    <message>
        <source>It was %1 ms early, which is allowed for.</source>
        <translation>Iba %1 ms adelantada, lo que se tiene en cuenta.</translation>
    </message>
    <message numerus="yes">
        <source>The song is %n semitone(s) higher.</source>
        <translation>
            <numerusform>La canción está %n semitono más alta.</numerusform>
            <numerusform>La canción está %n semitonos más alta.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The song is %n semitone(s) lower.</source>
        <translation>
            <numerusform>La canción está %n semitono más baja.</numerusform>
            <numerusform>La canción está %n semitonos más baja.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stem</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>The stem that this recording points at</source>
        <translation>La pista que señala esta grabación</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Where in the song it begins. A fraction of a second is put right for you.</source>
        <translation>Dónde empieza en la canción. Una fracción de segundo se corrige sola.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escuchar</translation>
    </message>
    <message>
        <source>Play it. A take is played over the song, turned down.</source>
        <translation>Reproducirla. Una toma suena sobre la canción atenuada.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Save this recording as a WAV file</source>
        <translation>Guardar esta grabación como archivo WAV</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Remove this recording. Undo brings it back.</source>
        <translation>Quitar esta grabación. Deshacer la recupera.</translation>
    </message>
    <message>
        <source>Stem:</source>
        <translation>Pista:</translation>
    </message>
    <message>
        <source>Start:</source>
        <translation>Inicio:</translation>
    </message>
    <message>
        <source>Delete a recording</source>
        <translation>Eliminar una grabación</translation>
    </message>
    <message>
        <source>A new stem</source>
        <translation>Una pista nueva</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>Se exportó «%1».</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Nudge a take</source>
        <translation>Desplazar una toma</translation>
    </message>
    <message>
        <source>Give a recording to another stem</source>
        <translation>Dar una grabación a otra pista</translation>
    </message>
    <message>
        <source>Export a recording</source>
        <translation>Exportar una grabación</translation>
    </message>
    <message>
        <source>WAV files (*.wav)</source>
        <translation>Archivos WAV (*.wav)</translation>
    </message>
    <message>
        <source>It does not seem to match the song, so it is left out. Check its start, or sing it again.</source>
        <translation>No parece coincidir con la canción, así que no se usa. Compruebe su inicio o cántela otra vez.</translation>
    </message>
    <message>
        <source>Its chords were found in the song.</source>
        <translation>Sus acordes se encontraron en la canción.</translation>
    </message>
    <message>
        <source>It was paused, which is allowed for.</source>
        <translation>Tuvo una pausa, que se tiene en cuenta.</translation>
    </message>
    <message>
        <source>Or at:</source>
        <translation>O en:</translation>
    </message>
    <message>
        <source>It fits here too. Click to move it.</source>
        <translation>También encaja aquí. Haga clic para moverla.</translation>
    </message>
    <message>
        <source>Move a take</source>
        <translation>Mover una toma</translation>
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
        <translation>dura %1</translation>
    </message>
    <message>
        <source>Rename a recording</source>
        <translation>Renombrar una grabación</translation>
    </message>
</context>
<context>
    <name>unbraid::TakesPanel</name>
    <message>
        <source>No takes yet. Press R and sing along with the part that you want. One chorus is enough to start with.</source>
        <translation>Aún no hay tomas. Pulse R y cante la parte que quiere. Basta un estribillo para empezar.</translation>
    </message>
    <message>
        <source>Takes and examples</source>
        <translation>Tomas y ejemplos</translation>
    </message>
    <message>
        <source>Double-click a name to change it. Where takes overlap, the lower one counts.</source>
        <translation>Haga doble clic en un nombre para cambiarlo. Donde las tomas se solapan, cuenta la de abajo.</translation>
    </message>
</context>
<context>
    <name>unbraid::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Playhead</source>
        <translation>Cursor de reproducción</translation>
    </message>
    <message>
        <source>Where the playhead is</source>
        <translation>Dónde está el cursor de reproducción</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Play slower or faster, at the same pitch</source>
        <translation>Reproducir más lento o más rápido, con la misma altura</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transportar</translation>
    </message>
    <message>
        <source>Play higher or lower, at the same speed</source>
        <translation>Reproducir más agudo o más grave, a la misma velocidad</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Tono %1</translation>
    </message>
</context>
<context>
    <name>unbraid::ViewCommands</name>
    <message>
        <source>&amp;Zoom and scroll</source>
        <translation>&amp;Zoom y desplazamiento</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Mostrar</translation>
    </message>
    <message>
        <source>&amp;Display</source>
        <translation>&amp;Aspecto</translation>
    </message>
    <message>
        <source>Dragging with the middle button does this too</source>
        <translation>También se hace arrastrando con el botón central</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Show less time. The wheel does this at the pointer</source>
        <translation>Mostrar menos tiempo. La rueda lo hace en el puntero</translation>
    </message>
    <message>
        <source>+</source>
        <translation>+</translation>
    </message>
    <message>
        <source>Show the &amp;whole song</source>
        <translation>Mostrar &amp;toda la canción</translation>
    </message>
    <message>
        <source>Zoom all the way out</source>
        <translation>Alejar del todo</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>Zoom to the &amp;selection</source>
        <translation>Ajustar a la &amp;selección</translation>
    </message>
    <message>
        <source>Fill the view with the selection</source>
        <translation>Llenar la vista con la selección</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Show more time. The wheel does this at the pointer</source>
        <translation>Mostrar más tiempo. La rueda lo hace en el puntero</translation>
    </message>
    <message>
        <source>-</source>
        <translation>-</translation>
    </message>
    <message>
        <source>Zoom in on &amp;frequency</source>
        <translation>Acercar en &amp;frecuencia</translation>
    </message>
    <message>
        <source>Show fewer frequencies. Alt and the wheel do this too</source>
        <translation>Mostrar menos frecuencias. También con Alt y la rueda</translation>
    </message>
    <message>
        <source>Alt++</source>
        <translation>Alt++</translation>
    </message>
    <message>
        <source>Zoom out of fre&amp;quency</source>
        <translation>Alejar en fre&amp;cuencia</translation>
    </message>
    <message>
        <source>Show more frequencies. Alt and the wheel do this too</source>
        <translation>Mostrar más frecuencias. También con Alt y la rueda</translation>
    </message>
    <message>
        <source>Alt+-</source>
        <translation>Alt+-</translation>
    </message>
    <message>
        <source>Scroll &amp;left</source>
        <translation>Desplazar a la &amp;izquierda</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Scroll &amp;right</source>
        <translation>Desplazar a la &amp;derecha</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>Scroll &amp;up</source>
        <translation>Desplazar hacia a&amp;rriba</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Scroll &amp;down</source>
        <translation>Desplazar hacia a&amp;bajo</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>&amp;All stems</source>
        <translation>&amp;Todas las pistas</translation>
    </message>
    <message>
        <source>The song, tinted by each stem’s share of it</source>
        <translation>La canción, teñida según la parte de cada pista</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>&amp;Current stem</source>
        <translation>&amp;Pista actual</translation>
    </message>
    <message>
        <source>Only what the current stem has</source>
        <translation>Solo lo que tiene la pista actual</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>&amp;Plain song</source>
        <translation>&amp;Canción sola</translation>
    </message>
    <message>
        <source>The song with no tint</source>
        <translation>La canción sin teñir</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modelo</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>&amp;What the model misses</source>
        <translation>&amp;Lo que falta al modelo</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>&amp;Logarithmic frequency</source>
        <translation>Frecuencia &amp;logarítmica</translation>
    </message>
    <message>
        <source>Give every octave the same height</source>
        <translation>Dar la misma altura a cada octava</translation>
    </message>
    <message>
        <source>&amp;Paint and pitch lines</source>
        <translation>&amp;Pintura y líneas de altura</translation>
    </message>
    <message>
        <source>Lay your strokes and the pitch that was followed over the song</source>
        <translation>Superponer a la canción sus trazos y la altura que se siguió</translation>
    </message>
    <message>
        <source>Sharp in &amp;time</source>
        <translation>Nítido en el &amp;tiempo</translation>
    </message>
    <message>
        <source>Frames of 23 ms, for drums and consonants</source>
        <translation>Tramas de 23 ms, para batería y consonantes</translation>
    </message>
    <message>
        <source>&amp;Balanced</source>
        <translation>&amp;Equilibrado</translation>
    </message>
    <message>
        <source>Frames of 93 ms, for most music</source>
        <translation>Tramas de 93 ms, para casi toda la música</translation>
    </message>
    <message>
        <source>Sharp in p&amp;itch</source>
        <translation>Nítido en la &amp;altura</translation>
    </message>
    <message>
        <source>Frames of 372 ms, for bass and chords</source>
        <translation>Tramas de 372 ms, para bajo y acordes</translation>
    </message>
    <message>
        <source>B&amp;righter</source>
        <translation>Más &amp;claro</translation>
    </message>
    <message>
        <source>Show quieter sound</source>
        <translation>Mostrar sonidos más débiles</translation>
    </message>
    <message>
        <source>Ctrl+Up</source>
        <translation>Ctrl+Up</translation>
    </message>
    <message>
        <source>&amp;Darker</source>
        <translation>Más &amp;oscuro</translation>
    </message>
    <message>
        <source>Show only louder sound</source>
        <translation>Mostrar solo los sonidos más fuertes</translation>
    </message>
    <message>
        <source>Ctrl+Down</source>
        <translation>Ctrl+Down</translation>
    </message>
    <message>
        <source>&amp;More contrast</source>
        <translation>&amp;Más contraste</translation>
    </message>
    <message>
        <source>Spread the colours over fewer decibels</source>
        <translation>Repartir los colores en menos decibelios</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Up</source>
        <translation>Ctrl+Shift+Up</translation>
    </message>
    <message>
        <source>L&amp;ess contrast</source>
        <translation>Me&amp;nos contraste</translation>
    </message>
    <message>
        <source>Spread the colours over more decibels</source>
        <translation>Repartir los colores en más decibelios</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Down</source>
        <translation>Ctrl+Shift+Down</translation>
    </message>
    <message>
        <source>Zoom to the stem’s &amp;notes</source>
        <translation>Ajustar a las &amp;notas de la pista</translation>
    </message>
    <message>
        <source>Fill the height of the view with the range of the current stem</source>
        <translation>Llenar la altura de la vista con el registro de la pista actual</translation>
    </message>
    <message>
        <source>Shift+Z</source>
        <translation>Shift+Z</translation>
    </message>
    <message>
        <source>The sound as the separation has rebuilt it</source>
        <translation>El sonido tal como lo ha reconstruido la separación</translation>
    </message>
    <message>
        <source>The sound that the separation could not rebuild</source>
        <translation>El sonido que la separación no pudo reconstruir</translation>
    </message>
</context>
<context>
    <name>unbraid::WelcomePage</name>
    <message>
        <source>Pull any part out of a song: sing along with it, play an example, or paint over it.</source>
        <translation>Extraiga cualquier parte de una canción: cántela, toque un ejemplo o pinte sobre ella.</translation>
    </message>
    <message>
        <source>Open a song</source>
        <translation>Abrir una canción</translation>
    </message>
    <message>
        <source>Or drop one on this window. Videos work too.</source>
        <translation>O suelte una en esta ventana. También valen vídeos.</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Abrir la demo</translation>
    </message>
    <message>
        <source>See a voice pulled out of a band by humming.</source>
        <translation>Vea cómo un tarareo saca la voz de un grupo.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
</context>
</TS>
