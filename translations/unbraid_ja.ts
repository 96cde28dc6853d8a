<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>BandTool</name>
    <message>
        <source>Frequency band</source>
        <translation>周波数帯</translation>
    </message>
    <message>
        <source>Drag over frequencies that belong to the current stem throughout the song.</source>
        <translation>曲全体で現在のステムに属する周波数をドラッグします。</translation>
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
        <translation>矩形</translation>
    </message>
    <message>
        <source>Drag a box around sound that belongs to the current stem.</source>
        <translation>現在のステムに属する音を矩形で囲みます。</translation>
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
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Paint over sound that belongs to the current stem. To take sound out, paint it for the rest.</source>
        <translation>現在のステムに属する音を塗ります。音を取り除くには、「残り」として塗ります。</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>Wrote %1</source>
        <translation>%1 を書き出しました</translation>
    </message>
    <message>
        <source>“%1” exists already. Add --force to overwrite it.</source>
        <translation>「%1」は既に存在します。上書きするには --force を付けてください。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its folder does not exist.</source>
        <translation>「%1」を書き込めません: フォルダーが存在しません。</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>保存中</translation>
    </message>
    <message>
        <source>%1 of %2 songs failed.</source>
        <translation>%2 曲中 %1 曲が失敗しました。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Pulls out of a song whatever you can point at.

Usage: unbraid-cli separate SONG... -o DIR [hints] [settings]
       unbraid-cli export PROJECT -o DIR
       unbraid-cli demo -o DIR

Stems are written as “DIR/&lt;song&gt; - &lt;NAME&gt;.wav”. What no hint claims is named “rest”.
Exit status: 0 done, 1 bad input or a failed write, 2 bad usage.
</source>
        <translation>曲の中から指し示したパートを取り出します。

使い方: unbraid-cli separate SONG... -o DIR [ヒント] [設定]
        unbraid-cli export PROJECT -o DIR
        unbraid-cli demo -o DIR

ステムは「DIR/&lt;曲名&gt; - &lt;NAME&gt;.wav」に書き出されます。どのヒントにも属さない音は「rest」になります。
終了ステータス: 0 完了、1 入力の誤りまたは書き込み失敗、2 使い方の誤り。
</translation>
    </message>
    <message>
        <source>Hints, which may repeat and combine:</source>
        <translation>ヒント (繰り返しと組み合わせが可能):</translation>
    </message>
    <message>
        <source>A recording of that kind of sound alone.</source>
        <translation>その種類の音だけの録音。</translation>
    </message>
    <message>
        <source>A rough stem from another separator, to refine.</source>
        <translation>他の分離ソフトによる、改善したいステム。</translation>
    </message>
    <message>
        <source>Strokes in seconds and hertz, as the window exports them.</source>
        <translation>ウィンドウから書き出される、秒とヘルツ単位のストローク。</translation>
    </message>
    <message>
        <source>Any of these. With no hint or method, all three are found.</source>
        <translation>このうち任意のもの。ヒントも手法もなければ 3 つすべてを探します。</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>オプション:</translation>
    </message>
    <message>
        <source>Where the stems go.</source>
        <translation>ステムの出力先。</translation>
    </message>
    <message>
        <source>One of %1. The first is the default.</source>
        <translation>%1 のいずれか。既定は最初のものです。</translation>
    </message>
    <message>
        <source>One of the methods below. The default is auto.</source>
        <translation>下記の手法のいずれか。既定は auto です。</translation>
    </message>
    <message>
        <source>Start from the settings of the method&apos;s paper.</source>
        <translation>手法の論文の設定から始めます。</translation>
    </message>
    <message>
        <source>Without hints: group the components into stems named 1 to N.</source>
        <translation>ヒントなしの場合: 成分を 1 から N という名前のステムにまとめます。</translation>
    </message>
    <message>
        <source>Keep the project.</source>
        <translation>プロジェクトを保存します。</translation>
    </message>
    <message>
        <source>Write the settings, cost history and timings.</source>
        <translation>設定、コストの履歴、所要時間を書き出します。</translation>
    </message>
    <message>
        <source>Use at most N threads. The result is the same.</source>
        <translation>最大 N スレッドを使います。結果は変わりません。</translation>
    </message>
    <message>
        <source>Overwrite files.</source>
        <translation>ファイルを上書きします。</translation>
    </message>
    <message>
        <source>Print this, or the version.</source>
        <translation>このヘルプまたはバージョンを表示します。</translation>
    </message>
    <message>
        <source>Settings of every method [allowed; default]:</source>
        <translation>全手法に共通の設定 [範囲; 既定値]:</translation>
    </message>
    <message>
        <source>Reading hints</source>
        <translation>ヒントを読み込み中</translation>
    </message>
    <message>
        <source>The paint file “%1” has no strokes.</source>
        <translation>ペイントファイル「%1」にストロークがありません。</translation>
    </message>
    <message>
        <source>Run “unbraid-cli --help” for the commands and options.</source>
        <translation>コマンドとオプションは「unbraid-cli --help」で確認できます。</translation>
    </message>
    <message>
        <source>Cancelled. No unfinished file was left.</source>
        <translation>中止しました。書きかけのファイルは残っていません。</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>メモリが不足しています。</translation>
    </message>
    <message>
        <source>--%1 must be a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 には「%4」ではなく %2 から %3 の整数を指定してください。</translation>
    </message>
    <message>
        <source>--%1 takes NAME=FILE, such as vocals=take.wav, not “%2”.</source>
        <translation>--%1 には「%2」ではなく vocals=take.wav のような NAME=FILE を指定してください。</translation>
    </message>
    <message>
        <source>--find knows vocals, drums and bass, not “%1”.</source>
        <translation>--find に指定できるのは vocals、drums、bass です。「%1」は指定できません。</translation>
    </message>
    <message>
        <source>--stems is for separating without hints. With hints, their names make the stems.</source>
        <translation>--stems はヒントなしで分離するときに使います。ヒントがある場合は、その名前がステムになります。</translation>
    </message>
    <message>
        <source>The method “%1” has no preset “%2”.</source>
        <translation>手法「%1」にプリセット「%2」はありません。</translation>
    </message>
    <message>
        <source>The command must be separate, export or demo.</source>
        <translation>コマンドは separate、export、demo のいずれかです。</translation>
    </message>
    <message>
        <source>Name at least one song.</source>
        <translation>曲を 1 つ以上指定してください。</translation>
    </message>
    <message>
        <source>Name one project.</source>
        <translation>プロジェクトを 1 つ指定してください。</translation>
    </message>
    <message>
        <source>The demo takes no song.</source>
        <translation>デモには曲を指定できません。</translation>
    </message>
    <message>
        <source>--%1 does not go with the command “%2”.</source>
        <translation>--%1 はコマンド「%2」では使えません。</translation>
    </message>
    <message>
        <source>Say where the stems go, with -o DIR.</source>
        <translation>-o DIR でステムの出力先を指定してください。</translation>
    </message>
    <message>
        <source>A project holds one song, so --save does not go with several.</source>
        <translation>プロジェクトに入る曲は 1 つなので、複数の曲では --save を使えません。</translation>
    </message>
    <message>
        <source>The guide “%1” has a delay of %2 ms, and the part lies %3 semitones from it.</source>
        <translation>ガイド「%1」の遅れは %2 ms で、パートとの音程差は %3 半音です。</translation>
    </message>
    <message>
        <source>The guide “%1” has a delay of %2 ms. Its timing was followed, not its pitch.</source>
        <translation>ガイド「%1」の遅れは %2 ms です。ピッチではなくタイミングを追跡しました。</translation>
    </message>
    <message>
        <source>Kept %1, which was there already</source>
        <translation>%1 は既にあるため、そのまま残しました</translation>
    </message>
    <message>
        <source>Waiting for another process, which is at work on “%1”.</source>
        <translation>「%1」を処理中の別のプロセスを待っています。</translation>
    </message>
    <message>
        <source>Skipped %1, whose stems are there</source>
        <translation>%1 はステムが既にあるためスキップしました</translation>
    </message>
    <message>
        <source>--track N chooses another:</source>
        <translation>--track N で別のトラックを選べます:</translation>
    </message>
    <message>
        <source>A SONG may also be a folder, an .m3u playlist, or “-” for standard input.</source>
        <translation>SONG にはフォルダー、.m3u プレイリスト、標準入力を表す「-」も指定できます。</translation>
    </message>
    <message>
        <source>The bit rate of mp3 or ogg, such as 192.</source>
        <translation>mp3 または ogg のビットレート（例: 192）。</translation>
    </message>
    <message>
        <source>Read each song&apos;s Nth sound track, from 1.</source>
        <translation>各曲の N 番目（1 から）の音声トラックを読み込みます。</translation>
    </message>
    <message>
        <source>Leave out songs whose stems are all there, to resume or share a batch.</source>
        <translation>ステムがすべて揃っている曲を飛ばします。一括処理の再開や分担に使います。</translation>
    </message>
    <message>
        <source>Standard input holds one song, so “-” cannot repeat.</source>
        <translation>標準入力は 1 曲だけなので、「-」は繰り返せません。</translation>
    </message>
    <message>
        <source>Standard input is the terminal. Pipe a song into it, or name a file.</source>
        <translation>標準入力が端末です。曲をパイプで渡すか、ファイルを指定してください。</translation>
    </message>
    <message>
        <source>Cannot keep standard input in the temporary folder, which TMPDIR chooses: %1.</source>
        <translation>標準入力を一時フォルダー（TMPDIR で指定）に保存できません: %1。</translation>
    </message>
    <message>
        <source>Cannot read standard input: %1.</source>
        <translation>標準入力を読み込めません: %1。</translation>
    </message>
    <message>
        <source>A take sung or played along with any stretch of the song.</source>
        <translation>曲の任意の区間に合わせて歌った、または演奏したテイク。</translation>
    </message>
    <message>
        <source>Where that stem&apos;s guide begins, if the music repeats.</source>
        <translation>繰り返しのある曲で、そのステムのガイドが始まる位置。</translation>
    </message>
    <message>
        <source>Run demucs or audio-separator, and start from its stems.</source>
        <translation>demucs または audio-separator を実行し、そのステムから始めます。</translation>
    </message>
    <message>
        <source>A MIDI file of the piece. Each track becomes a stem.</source>
        <translation>曲の MIDI ファイル。各トラックがステムになります。</translation>
    </message>
    <message>
        <source>Only these tracks of it, by name or by number from 1.</source>
        <translation>使うトラック。名前か、1 から始まる番号で指定します。</translation>
    </message>
    <message>
        <source>Also write each pitched stem as a MIDI file.</source>
        <translation>音程のある各ステムを MIDI ファイルにも書き出します。</translation>
    </message>
    <message>
        <source>--at takes NAME=SECONDS, such as vocals=62.5, not “%1”.</source>
        <translation>--at には vocals=62.5 のように 名前=秒 を指定します。「%1」は使えません。</translation>
    </message>
    <message>
        <source>--at names “%1”, which has no --guide.</source>
        <translation>--at の「%1」には --guide がありません。</translation>
    </message>
    <message>
        <source>Name one MIDI file with --score.</source>
        <translation>--score で MIDI ファイルを 1 つ指定してください。</translation>
    </message>
    <message>
        <source>--part takes NAME=TRACK, such as alto=2, not “%1”.</source>
        <translation>--part には alto=2 のように 名前=トラック を指定します。「%1」は使えません。</translation>
    </message>
    <message>
        <source>From its second %1 on, it lies at %2 s in the song.</source>
        <translation>その %1 秒以降は、曲の %2 秒の位置にあります。</translation>
    </message>
    <message>
        <source>It also fits if it begins at %1 s. --at chooses.</source>
        <translation>%1 秒から始めても合います。--at で選べます。</translation>
    </message>
    <message>
        <source>The score “%1” was found, and the song lies %2 semitones from it.</source>
        <translation>楽譜「%1」が見つかりました。曲との差は %2 半音です。</translation>
    </message>
    <message>
        <source>Write the stems slower or faster, from 0.25 to 1.5, at the same pitch.</source>
        <translation>音の高さを保ったまま、0.25〜1.5 倍の速さでステムを書き出します。</translation>
    </message>
    <message>
        <source>Write them up to 12 semitones higher or lower, at the same speed.</source>
        <translation>速さを保ったまま、上下 12 半音まで移調して書き出します。</translation>
    </message>
    <message>
        <source>--speed must be from 0.25 to 1.5, or from 25% to 150%, not “%1”.</source>
        <translation>--speed は 0.25〜1.5 または 25%〜150% で指定してください。「%1」は使えません。</translation>
    </message>
    <message>
        <source>--transpose must be from -12 to 12 semitones, not “%1”.</source>
        <translation>--transpose は -12〜12 半音で指定してください。「%1」は使えません。</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>A sound needs channels of one length, with samples that are finite numbers.</source>
        <translation>音声は、チャンネルの長さが等しく、サンプルが有限の数である必要があります。</translation>
    </message>
    <message>
        <source>The guide “%1” lies outside the song.</source>
        <translation>ガイド「%1」が曲の範囲外にあります。</translation>
    </message>
    <message>
        <source>Vocals, drums and bass can be found with no hint, but not “%1”.</source>
        <translation>ヒントなしで探せるのは vocals、drums、bass です。「%1」は探せません。</translation>
    </message>
    <message>
        <source>There is nothing to separate until a stem has been named.</source>
        <translation>ステムに名前を付けるまで、分離するものがありません。</translation>
    </message>
    <message>
        <source>There are no stems until the separation has run.</source>
        <translation>分離を実行するまでステムはありません。</translation>
    </message>
    <message>
        <source>There is no stem “%1”.</source>
        <translation>ステム「%1」はありません。</translation>
    </message>
    <message>
        <source>The sound device has gone. Is it unplugged?</source>
        <translation>サウンドデバイスが見つからなくなりました。取り外されていませんか？</translation>
    </message>
    <message>
        <source>The sound device has stopped responding.</source>
        <translation>サウンドデバイスが応答しなくなりました。</translation>
    </message>
    <message>
        <source>The sound system did not start: %1.</source>
        <translation>サウンドシステムを開始できませんでした: %1。</translation>
    </message>
    <message>
        <source>No speakers or headphones were found, so nothing can be played.</source>
        <translation>スピーカーもヘッドホンも見つからないため、再生できません。</translation>
    </message>
    <message>
        <source>No microphone was found, so nothing can be recorded.</source>
        <translation>マイクが見つからないため、録音できません。</translation>
    </message>
    <message>
        <source>The sound device is not responding.</source>
        <translation>サウンドデバイスが応答しません。</translation>
    </message>
    <message>
        <source>The sound device is unplugged, or another program is using it.</source>
        <translation>サウンドデバイスが取り外されているか、他のプログラムが使用しています。</translation>
    </message>
    <message>
        <source>The sound device cannot be opened: %1.</source>
        <translation>サウンドデバイスを開けません: %1。</translation>
    </message>
    <message>
        <source>The take “%1” is damaged or cannot be read.</source>
        <translation>テイク「%1」は壊れているか、読み込めません。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>ファイルが存在しません。</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>これはフォルダーです。</translation>
    </message>
    <message>
        <source>It is a pipe or a device, not a file.</source>
        <translation>これはファイルではなく、パイプまたはデバイスです。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>It holds no sound.</source>
        <translation>音声が含まれていません。</translation>
    </message>
    <message>
        <source>“%1” is cut short or damaged. Only %2 of it could be read.</source>
        <translation>「%1」は途中で切れているか壊れています。読み込めたのは %2 だけです。</translation>
    </message>
    <message>
        <source>“%1” is damaged in places, where its sound is missing.</source>
        <translation>「%1」は一部が壊れており、その部分の音が欠けています。</translation>
    </message>
    <message>
        <source>“%1” holds more sound than its header says. All of it was read.</source>
        <translation>「%1」にはヘッダーの記載より長い音声が含まれています。すべて読み込みました。</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n invalid sample(s) (NaN or infinite) became silence.</source>
        <translation>
            <numerusform>「%1」の無効なサンプル (NaN または無限大) %n 個を無音にしました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2</source>
        <translation>「%1」を開けません: %2</translation>
    </message>
    <message>
        <source>There is not enough memory for it.</source>
        <translation>メモリが不足しています。</translation>
    </message>
    <message>
        <source>WAV, 32-bit float</source>
        <translation>WAV、32 ビット浮動小数点</translation>
    </message>
    <message>
        <source>WAV, 16-bit</source>
        <translation>WAV、16 ビット</translation>
    </message>
    <message>
        <source>WAV, 24-bit</source>
        <translation>WAV、24 ビット</translation>
    </message>
    <message>
        <source>FLAC, 24-bit</source>
        <translation>FLAC、24 ビット</translation>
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
        <translation>形式「%1」はありません。使える形式は %2 です。</translation>
    </message>
    <message>
        <source>MP3 cannot hold %1 channels. Choose WAV, FLAC or Ogg.</source>
        <translation>MP3 は %1 チャンネルに対応していません。WAV、FLAC、Ogg を選んでください。</translation>
    </message>
    <message>
        <source>It is an MP4 file without its index. It may not have been copied completely.</source>
        <translation>インデックスのない MP4 ファイルです。コピーが完了していない可能性があります。</translation>
    </message>
    <message>
        <source>It is not audio in a known format, or its start is damaged.</source>
        <translation>既知の音声形式ではないか、先頭が壊れています。</translation>
    </message>
    <message>
        <source>Its sound is in a format that cannot be decoded (%1).</source>
        <translation>音声がデコードできない形式です (%1)。</translation>
    </message>
    <message>
        <source>It holds no sound that can be decoded.</source>
        <translation>デコードできる音声が含まれていません。</translation>
    </message>
    <message>
        <source>It has no sound track.</source>
        <translation>音声トラックがありません。</translation>
    </message>
    <message>
        <source>Its sample rate is %1 Hz, and Unbraid takes %2 to %3 Hz.</source>
        <translation>サンプルレートが %1 Hz です。Unbraid が扱えるのは %2 から %3 Hz です。</translation>
    </message>
    <message>
        <source>It has %1 channels, and Unbraid takes 1 to %2.</source>
        <translation>チャンネル数が %1 です。Unbraid が扱えるのは 1 から %2 です。</translation>
    </message>
    <message>
        <source>It lasts %1. At its rate and channel count, Unbraid takes up to %2.</source>
        <translation>長さが %1 あります。このレートとチャンネル数では、Unbraid が扱えるのは %2 までです。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <translation>「%1」を書き込めません: %2</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>デモ</translation>
    </message>
    <message>
        <source>Hummed guide</source>
        <translation>ハミングのガイド</translation>
    </message>
    <message>
        <source>There is nothing to export.</source>
        <translation>書き出すものがありません。</translation>
    </message>
    <message>
        <source>Cannot export: the folder “%1” is read-only.</source>
        <translation>書き出せません: フォルダー「%1」は読み取り専用です。</translation>
    </message>
    <message>
        <source>Cannot export: “%1” is a file, not a folder.</source>
        <translation>書き出せません: 「%1」はフォルダーではなくファイルです。</translation>
    </message>
    <message>
        <source>Cannot export: “%1” is in the way, and is not a file.</source>
        <translation>書き出せません: ファイルではない「%1」が既にあります。</translation>
    </message>
    <message>
        <source>“%1” already exists.</source>
        <translation>「%1」は既に存在します。</translation>
    </message>
    <message>
        <source>All files were turned down by %1 dB so that none clips. 32-bit float WAV keeps the level.</source>
        <translation>クリップしないよう、すべてのファイルの音量を %1 dB 下げました。32 ビット浮動小数点の WAV ならレベルが保たれます。</translation>
    </message>
    <message>
        <source>It is damaged, or was not copied completely.</source>
        <translation>壊れているか、コピーが完了していません。</translation>
    </message>
    <message>
        <source>It is not an Unbraid project.</source>
        <translation>Unbraid のプロジェクトではありません。</translation>
    </message>
    <message>
        <source>It is damaged: it claims to hold more than a file of its size can.</source>
        <translation>壊れています: ファイルサイズに収まらない量の内容が記載されています。</translation>
    </message>
    <message>
        <source>It needs %1 of memory, and this computer can give it %2.</source>
        <translation>%1 のメモリが必要ですが、このコンピューターで使えるのは %2 です。</translation>
    </message>
    <message>
        <source>It is damaged: “%1” is missing or wrong.</source>
        <translation>壊れています: 「%1」がないか、正しくありません。</translation>
    </message>
    <message>
        <source>It has more than %1 stems.</source>
        <translation>ステムが %1 個を超えています。</translation>
    </message>
    <message>
        <source>It is damaged: its manifest is not valid JSON.</source>
        <translation>壊れています: マニフェストが正しい JSON ではありません。</translation>
    </message>
    <message>
        <source>It was saved by a newer Unbraid, in format %1. This one reads up to format %2.</source>
        <translation>新しい Unbraid により形式 %1 で保存されています。このバージョンで読めるのは形式 %2 までです。</translation>
    </message>
    <message>
        <source>Its paint and settings take more than %1 MB.</source>
        <translation>ペイントと設定が %1 MB を超えています。</translation>
    </message>
    <message>
        <source>“%1” is what the other stems leave, so at least one other stem needs a hint.</source>
        <translation>「%1」は他のステムの残りなので、少なくとも 1 つの別のステムにヒントが必要です。</translation>
    </message>
    <message>
        <source>Its stems and splits do not form a tree.</source>
        <translation>ステムと分割がツリー構造になっていません。</translation>
    </message>
    <message>
        <source>Cannot save “%1”: %2</source>
        <translation>「%1」を保存できません: %2</translation>
    </message>
    <message>
        <source>a guide</source>
        <translation>ガイド</translation>
    </message>
    <message>
        <source>an example</source>
        <translation>音の例</translation>
    </message>
    <message>
        <source>stems to start from</source>
        <translation>元にするステム</translation>
    </message>
    <message>
        <source>paint</source>
        <translation>ペイント</translation>
    </message>
    <message>
        <source>parts to find</source>
        <translation>探すパート</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are %2.</source>
        <translation>手法「%1」はありません。使える手法は %2 です。</translation>
    </message>
    <message>
        <source>The method “%1” has no setting “%2”.</source>
        <translation>手法「%1」に設定「%2」はありません。</translation>
    </message>
    <message>
        <source>The method “%1” cannot use %2. “auto” can.</source>
        <translation>手法「%1」では%2を使えません。「auto」なら使えます。</translation>
    </message>
    <message>
        <source>The method “%1” needs %2.</source>
        <translation>手法「%1」には%2が必要です。</translation>
    </message>
    <message>
        <source> or </source>
        <translation>または</translation>
    </message>
    <message>
        <source>The guide “%1” is silent.</source>
        <translation>ガイド「%1」は無音です。</translation>
    </message>
    <message>
        <source>The example “%1” is silent.</source>
        <translation>音の例「%1」は無音です。</translation>
    </message>
    <message>
        <source>The setting “window” must be even, not %1.</source>
        <translation>設定「window」は %1 ではなく偶数にしてください。</translation>
    </message>
    <message>
        <source>The setting “hop” must be at most half the window of %1, not %2.</source>
        <translation>設定「hop」は %2 ではなく、窓長 %1 の半分以下にしてください。</translation>
    </message>
    <message>
        <source>This separation needs about %1 GB of memory, and there are %2 GB. With these settings %3 minutes would fit: use a shorter song, a longer hop or pooled bins.</source>
        <translation>この分離には約 %1 GB のメモリが必要ですが、使えるのは %2 GB です。この設定では %3 分まで処理できます。曲を短くするか、ホップを長くするか、ビンをまとめてください。</translation>
    </message>
    <message>
        <source>Free components</source>
        <translation>自由な成分</translation>
    </message>
    <message>
        <source>Components for what no hint claims.</source>
        <translation>どのヒントにも属さない音のための成分。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>メロディー</translation>
    </message>
    <message>
        <source>Follows parts that play one note at a time, from a sung guide or from paint.</source>
        <translation>歌ったガイドやペイントをもとに、単音のパートを追跡します。</translation>
    </message>
    <message>
        <source>Co-factorization</source>
        <translation>共因子分解</translation>
    </message>
    <message>
        <source>Finds what sounds like an example, such as a recording of drums alone.</source>
        <translation>ドラムだけの録音など、音の例に似た音を見つけます。</translation>
    </message>
    <message>
        <source>Shared components</source>
        <translation>共有する成分</translation>
    </message>
    <message>
        <source>Components for each example.</source>
        <translation>音の例ごとの成分。</translation>
    </message>
    <message>
        <source>Components for all else.</source>
        <translation>それ以外の音のための成分。</translation>
    </message>
    <message>
        <source>Example&apos;s weight</source>
        <translation>音の例の重み</translation>
    </message>
    <message>
        <source>How much the whole example counts against the whole song.</source>
        <translation>曲全体に対する、音の例全体の重み。</translation>
    </message>
    <message>
        <source>Plain NMF</source>
        <translation>標準 NMF</translation>
    </message>
    <message>
        <source>Takes a song apart into notes and sounds, for you to group.</source>
        <translation>曲を個々の音に分解します。グループ分けは自分で行います。</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>成分</translation>
    </message>
    <message>
        <source>How many spectra. Left automatic, it grows until one more stops paying.</source>
        <translation>スペクトルの数。自動では、増やしても効果がなくなるまで増やします。</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>スペクトログラム</translation>
    </message>
    <message>
        <source>What is factorized.</source>
        <translation>分解する対象。</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>振幅</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>パワー</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Where the factors begin.</source>
        <translation>因子の初期値。</translation>
    </message>
    <message>
        <source>NNDSVD</source>
        <translation>NNDSVD</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>ランダム</translation>
    </message>
    <message>
        <source>Sparsity</source>
        <translation>スパース性</translation>
    </message>
    <message>
        <source>Favours few components at a time.</source>
        <translation>同時に鳴る成分を少なくします。</translation>
    </message>
    <message>
        <source>Smoothness</source>
        <translation>滑らかさ</translation>
    </message>
    <message>
        <source>Favours activations that change slowly.</source>
        <translation>ゆっくり変化するアクティベーションを優先します。</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>許容値</translation>
    </message>
    <message>
        <source>Stop once an iteration lowers the cost by less than this fraction.</source>
        <translation>1 回の反復でのコストの減少がこの割合を下回ったら終了します。</translation>
    </message>
    <message>
        <source>Gamma priors</source>
        <translation>ガンマ事前分布</translation>
    </message>
    <message>
        <source>FitzGerald&apos;s method, for a guide in the part&apos;s own octave and with a like sound.</source>
        <translation>FitzGerald の手法。パートと同じオクターブで音色の近いガイド向けです。</translation>
    </message>
    <message>
        <source>Guided components</source>
        <translation>ガイド付きの成分</translation>
    </message>
    <message>
        <source>Components for each guide.</source>
        <translation>ガイドごとの成分。</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>フェード</translation>
    </message>
    <message>
        <source>Iterations over which the priors fade out.</source>
        <translation>事前分布を弱めていく反復回数。</translation>
    </message>
    <message>
        <source>How many sounds to look for.</source>
        <translation>探す音の数。</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>コスト</translation>
    </message>
    <message>
        <source>The divergence to minimize.</source>
        <translation>最小化するダイバージェンス。</translation>
    </message>
    <message>
        <source>Kullback-Leibler</source>
        <translation>カルバック・ライブラー</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>最小二乗</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>Binary masks give each cell wholly to one stem.</source>
        <translation>バイナリマスクは各セルを丸ごと 1 つのステムに割り当てます。</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>ソフト</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>バイナリ</translation>
    </message>
    <message>
        <source>Time shifts</source>
        <translation>時間シフト</translation>
    </message>
    <message>
        <source>Frames in a pattern.</source>
        <translation>パターンのフレーム数。</translation>
    </message>
    <message>
        <source>Bins an octave</source>
        <translation>オクターブあたりのビン数</translation>
    </message>
    <message>
        <source>How fine the scale of pitch is.</source>
        <translation>ピッチの目盛りの細かさ。</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>楽器</translation>
    </message>
    <message>
        <source>How many. Left automatic, one for each stem.</source>
        <translation>楽器の数。自動ではステムごとに 1 つです。</translation>
    </message>
    <message>
        <source>Pitch shifts</source>
        <translation>ピッチシフト</translation>
    </message>
    <message>
        <source>The range of the notes, in bins upward from 55 Hz.</source>
        <translation>音域。55 Hz から上のビン数で表します。</translation>
    </message>
    <message>
        <source>Where the patterns begin.</source>
        <translation>パターンの初期値。</translation>
    </message>
    <message>
        <source>Harmonic combs</source>
        <translation>調波コム</translation>
    </message>
    <message>
        <source>Sharpening</source>
        <translation>先鋭化</translation>
    </message>
    <message>
        <source>Above 1, it favours one note at a time.</source>
        <translation>1 を超えると、同時に鳴る音を 1 つに近づけます。</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>仕上げ</translation>
    </message>
    <message>
        <source>Iterations of a finer model of the notes that combs found.</source>
        <translation>コムで見つけた音を、より細かいモデルで推定する反復回数。</translation>
    </message>
    <message>
        <source>NMF deconvolution (NMFD)</source>
        <translation>NMF 逆畳み込み (NMFD)</translation>
    </message>
    <message>
        <source>Finds sounds that repeat with their whole decay, such as drum hits and plucked notes.</source>
        <translation>ドラムや撥弦の音など、減衰ごと繰り返される音を見つけます。</translation>
    </message>
    <message>
        <source>2-D deconvolution (NMF2D)</source>
        <translation>2 次元逆畳み込み (NMF2D)</translation>
    </message>
    <message>
        <source>Separates a few pitched instruments that play in different registers.</source>
        <translation>異なる音域で演奏する少数の音程楽器を分離します。</translation>
    </message>
    <message>
        <source>Tensor factorization (NTF)</source>
        <translation>テンソル分解 (NTF)</translation>
    </message>
    <message>
        <source>Separates sounds that stand at different places in the stereo field.</source>
        <translation>ステレオの定位が異なる音を分離します。</translation>
    </message>
    <message>
        <source>Shifted tensor factorization</source>
        <translation>シフトテンソル分解</translation>
    </message>
    <message>
        <source>Separates a few pitched instruments by their sound and their stereo place.</source>
        <translation>少数の音程楽器を音色と定位で分離します。</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>ベータ</translation>
    </message>
    <message>
        <source>The divergence: 0 is Itakura-Saito, 1 Kullback-Leibler and 2 least squares.</source>
        <translation>ダイバージェンス: 0 は板倉・斎藤、1 はカルバック・ライブラー、2 は最小二乗です。</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>グループ化の基準</translation>
    </message>
    <message>
        <source>What decides which components share a stem.</source>
        <translation>どの成分を同じステムにするかの基準。</translation>
    </message>
    <message>
        <source>Timbre</source>
        <translation>音色</translation>
    </message>
    <message>
        <source>Transposition</source>
        <translation>移調</translation>
    </message>
    <message>
        <source>Stereo place</source>
        <translation>定位</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>反復回数</translation>
    </message>
    <message>
        <source>Exactly this many iterations.</source>
        <translation>ちょうどこの回数だけ反復します。</translation>
    </message>
    <message>
        <source>Window (samples)</source>
        <translation>窓長（サンプル）</translation>
    </message>
    <message>
        <source>Samples in a frame. More sharpens pitch and blurs time.</source>
        <translation>1 フレームのサンプル数。多いほどピッチが鮮明になり、時間はぼやけます。</translation>
    </message>
    <message>
        <source>Hop (samples)</source>
        <translation>ホップ（サンプル）</translation>
    </message>
    <message>
        <source>Samples from one frame to the next, at most half the window.</source>
        <translation>フレーム間のサンプル数。窓長の半分までです。</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>詳細度</translation>
    </message>
    <message>
        <source>Pooling the high frequency bins is about four times as fast.</source>
        <translation>高域の周波数ビンをまとめると約 4 倍速くなります。</translation>
    </message>
    <message>
        <source>Pooled bins</source>
        <translation>ビンをまとめる</translation>
    </message>
    <message>
        <source>Every bin</source>
        <translation>すべてのビン</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>Picks the random start.</source>
        <translation>ランダムな初期値を決めます。</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>論文どおり</translation>
    </message>
    <message>
        <source>it is not Unicode text; save it as UTF-8</source>
        <translation>Unicode のテキストではありません。UTF-8 で保存してください</translation>
    </message>
    <message>
        <source>it must be an object in curly brackets</source>
        <translation>波かっこで囲んだオブジェクトである必要があります</translation>
    </message>
    <message>
        <source>“%1” is not one of the keys %2</source>
        <translation>「%1」はキー %2 のいずれでもありません</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, written like 1.5, not “%4”</source>
        <translation>%1は「%4」ではなく、1.5 のように書いた %2 から %3 の数にしてください</translation>
    </message>
    <message>
        <source>point %1 must be two numbers with decimal points, [seconds, hertz]</source>
        <translation>点 %1 は小数点を使った 2 つの数 [秒, ヘルツ] にしてください</translation>
    </message>
    <message>
        <source>the time of point %1</source>
        <translation>点 %1 の時刻</translation>
    </message>
    <message>
        <source>the frequency of point %1</source>
        <translation>点 %1 の周波数</translation>
    </message>
    <message>
        <source>it needs a list of “points”</source>
        <translation>「points」のリストが必要です</translation>
    </message>
    <message>
        <source>a box needs exactly two points, not %1</source>
        <translation>矩形に必要な点は %1 個ではなく 2 個です</translation>
    </message>
    <message>
        <source>a lasso needs at least three points</source>
        <translation>投げ縄には 3 個以上の点が必要です</translation>
    </message>
    <message>
        <source>it needs the name of a “stem”</source>
        <translation>「stem」の名前が必要です</translation>
    </message>
    <message>
        <source>a file may name at most %1 stems</source>
        <translation>1 つのファイルで指定できるステムは %1 個までです</translation>
    </message>
    <message>
        <source>its “tool” must be one of %1, not “%2”</source>
        <translation>「tool」は「%2」ではなく %1 のいずれかにしてください</translation>
    </message>
    <message>
        <source>its “strength”</source>
        <translation>「strength」</translation>
    </message>
    <message>
        <source>its “size” must be two numbers, [seconds, octaves]</source>
        <translation>「size」は 2 つの数 [秒, オクターブ] にしてください</translation>
    </message>
    <message>
        <source>its width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>its height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>空です</translation>
    </message>
    <message>
        <source>it is not valid JSON near line %1 (%2)</source>
        <translation>%1 行目付近が正しい JSON ではありません (%2)</translation>
    </message>
    <message>
        <source>its “version”</source>
        <translation>「version」</translation>
    </message>
    <message>
        <source>it has version %1, and this program reads version 1</source>
        <translation>バージョンが %1 ですが、このプログラムで読めるのはバージョン 1 です</translation>
    </message>
    <message>
        <source>it needs a list of at most %1 “strokes”</source>
        <translation>%1 個以下の「strokes」のリストが必要です</translation>
    </message>
    <message>
        <source>Cannot use stroke %1 of “%2”: %3.</source>
        <translation>「%2」のストローク %1 を使えません: %3。</translation>
    </message>
    <message>
        <source>Cannot use the paint file “%1”: %2.</source>
        <translation>ペイントファイル「%1」を使えません: %2。</translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2.</source>
        <translation>「%1」を開けません: %2。</translation>
    </message>
    <message>
        <source>The setting “%1” must be one of %2, not “%3”.</source>
        <translation>設定「%1」は「%3」ではなく %2 のいずれかにしてください。</translation>
    </message>
    <message>
        <source>The setting “%1” must be a whole number from %2 to %3, not “%4”.</source>
        <translation>設定「%1」は「%4」ではなく %2 から %3 の整数にしてください。</translation>
    </message>
    <message>
        <source>The setting “%1” must be a number from %2 to %3, not “%4”.</source>
        <translation>設定「%1」は「%4」ではなく %2 から %3 の数にしてください。</translation>
    </message>
    <message>
        <source>Cannot make the folder “%1”: %2.</source>
        <translation>フォルダー「%1」を作成できません: %2。</translation>
    </message>
    <message>
        <source>%1 (direct)</source>
        <extracomment>A sound card that is used without the desktop&apos;s sound server.</extracomment>
        <translation>%1（直接）</translation>
    </message>
    <message>
        <source>The microphone has gone. Is it unplugged?</source>
        <translation>マイクが見つかりません。外れていませんか？</translation>
    </message>
    <message>
        <source>The microphone has stopped responding.</source>
        <translation>マイクが応答しなくなりました。</translation>
    </message>
    <message>
        <source>The microphone gave no sound for more than a minute.</source>
        <translation>マイクから 1 分以上音が届きませんでした。</translation>
    </message>
    <message>
        <source>its “reach” must be “here” or “song”, not “%1”</source>
        <translation>「reach」は「%1」ではなく「here」か「song」にしてください</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. Only track %3 was read.</source>
        <translation>「%1」には音声トラックが %2 本あります。トラック %3 だけを読み込みました。</translation>
    </message>
    <message>
        <source>The cover of “%1” is larger than %2 MB, and is not kept.</source>
        <translation>「%1」のカバー画像は %2 MB を超えるため、引き継ぎません。</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n チャンネル</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the formats mp3 and ogg take a bit rate, not %1.</source>
        <translation>ビットレートを指定できるのは mp3 と ogg だけで、%1 では指定できません。</translation>
    </message>
    <message>
        <source>Ogg takes %1 to %2 kbit/s, not %3.</source>
        <translation>Ogg は %1〜%2 kbit/s で、%3 は使えません。</translation>
    </message>
    <message>
        <source>MP3 takes one of %1 kbit/s, not %2.</source>
        <translation>MP3 は %1 kbit/s のいずれかで、%2 は使えません。</translation>
    </message>
    <message>
        <source>At %1 Hz, MP3 has at most %2 kbit/s, so that was used.</source>
        <translation>%1 Hz の MP3 は最大 %2 kbit/s なので、その値を使いました。</translation>
    </message>
    <message>
        <source>With this sample rate and these channels, Ogg cannot aim at %1 kbit/s. Its quality %2 was used.</source>
        <translation>このサンプルレートとチャンネル数では、Ogg は %1 kbit/s を目標にできません。品質 %2 を使いました。</translation>
    </message>
    <message>
        <source>Ogg cannot name the song’s speakers, so some channels will play from others. WAV and FLAC keep them.</source>
        <translation>Ogg ではこの曲のスピーカー配置を表せないため、一部のチャンネルが別のスピーカーから鳴ります。WAV と FLAC なら保持できます。</translation>
    </message>
    <message numerus="yes">
        <source>It has %n sound track(s), so there is no track %1.</source>
        <translation>
            <numerusform>音声トラックは %n 本なので、トラック %1 はありません。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot hold a sample rate of %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 はサンプルレート %2 Hz に対応していないため、%3 Hz に変換しました。</translation>
    </message>
    <message>
        <source>The guide “%1” does not seem to match the song, in its notes or its timing, so it was left out.</source>
        <translation>ガイド「%1」は、音程もタイミングも曲と合っていないようなので、使いませんでした。</translation>
    </message>
    <message>
        <source>Trust in the network</source>
        <translation>ネットワークの信頼度</translation>
    </message>
    <message>
        <source>The network&apos;s say in the masks. 0 leaves them to the factors alone.</source>
        <translation>マスクに対するネットワークの影響度。0 では因子だけで決まります。</translation>
    </message>
    <message>
        <source>Refining of lines</source>
        <translation>旋律の仕上げ</translation>
    </message>
    <message>
        <source>How far the waveform of a voice or another single line is mended after its mask.</source>
        <translation>歌声などの単旋律の波形を、マスクの後でどこまで補正するかの度合い。</translation>
    </message>
    <message>
        <source>Use of repeats</source>
        <translation>繰り返しの利用</translation>
    </message>
    <message>
        <source>How far a sound&apos;s repeats correct it.</source>
        <translation>音の繰り返しでその音を補正する度合い。</translation>
    </message>
    <message>
        <source>Use of copies</source>
        <translation>コピーの利用</translation>
    </message>
    <message>
        <source>How far loops, pasted bars and echoes correct a stem.</source>
        <translation>ループ、コピーされた小節、エコーでステムを補正する度合い。</translation>
    </message>
    <message>
        <source>Finds each stem from whatever hints it has. The best choice for most songs.</source>
        <translation>与えられたヒントから各ステムを見つけます。ほとんどの曲に最適です。</translation>
    </message>
    <message>
        <source>it is not a Standard MIDI file</source>
        <translation>標準 MIDI ファイルではありません</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>途中で切れています</translation>
    </message>
    <message>
        <source>it is damaged in track %1</source>
        <translation>トラック %1 が壊れています</translation>
    </message>
    <message>
        <source>it has format %1, and only 0 and 1 are one piece</source>
        <translation>フォーマット %1 です。1 つの曲を表すのは 0 と 1 だけです</translation>
    </message>
    <message>
        <source>it has no unit of time</source>
        <translation>時間の単位がありません</translation>
    </message>
    <message>
        <source>it has more than %1 parts</source>
        <translation>パートが %1 個を超えています</translation>
    </message>
    <message>
        <source>it has no notes</source>
        <translation>音符がありません</translation>
    </message>
    <message>
        <source>it lasts more than %1 hours</source>
        <translation>長さが %1 時間を超えています</translation>
    </message>
    <message>
        <source>a part has more than %1 notes</source>
        <translation>音符が %1 個を超えるパートがあります</translation>
    </message>
    <message>
        <source>“%1” has no track “%2”. Its tracks are %3.</source>
        <translation>「%1」にトラック「%2」はありません。トラックは %3 です。</translation>
    </message>
    <message>
        <source>Cannot use the MIDI file “%1”: %2.</source>
        <translation>MIDI ファイル「%1」を使えません: %2。</translation>
    </message>
    <message>
        <source>The track “%1” cannot go to both “%2” and “%3”.</source>
        <translation>トラック「%1」を「%2」と「%3」の両方には割り当てられません。</translation>
    </message>
    <message>
        <source>a wand needs exactly one point, not %1</source>
        <translation>ワンドの点はちょうど 1 つです (%1 個あります)</translation>
    </message>
    <message>
        <source>Cannot use “%1”: it is larger than %2 MB.</source>
        <translation>「%1」を使えません: %2 MB を超えています。</translation>
    </message>
    <message>
        <source>%1 ms late</source>
        <translation>%1 ms の遅れ</translation>
    </message>
    <message>
        <source>%1 ms early</source>
        <translation>%1 ms の先行</translation>
    </message>
    <message>
        <source>%1 dB too loud</source>
        <translation>%1 dB の音量過多</translation>
    </message>
    <message>
        <source>%1 dB too quiet</source>
        <translation>%1 dB の音量不足</translation>
    </message>
    <message>
        <source>inverted</source>
        <translation>極性の反転</translation>
    </message>
    <message>
        <source>“%1” was corrected: it was %2.</source>
        <translation>「%1」を補正しました: %2。</translation>
    </message>
    <message>
        <source>“%1” is not a stem of this song: its sound is not in it.</source>
        <translation>「%1」はこの曲のステムではありません。その音は曲に含まれていません。</translation>
    </message>
    <message>
        <source>The separator must be demucs or audio-separator, with or without “:MODEL”, not “%1”.</source>
        <translation>分離プログラムは demucs か audio-separator です (「:モデル」は省略可)。「%1」は使えません。</translation>
    </message>
    <message>
        <source>The program “%1” is not installed. This command installs it: %2</source>
        <translation>プログラム「%1」がインストールされていません。次のコマンドでインストールできます: %2</translation>
    </message>
    <message>
        <source>“%1” made no stems.</source>
        <translation>「%1」はステムを作りませんでした。</translation>
    </message>
    <message>
        <source>“%1” failed.</source>
        <translation>「%1」が失敗しました。</translation>
    </message>
    <message>
        <source>It said: %1</source>
        <translation>メッセージ: %1</translation>
    </message>
    <message>
        <source>There are no stems in “%1”.</source>
        <translation>「%1」にステムがありません。</translation>
    </message>
    <message>
        <source>“%1” holds several sets of stems. Choose the files or the folder of one.</source>
        <translation>「%1」には複数のステムの組があります。1 組のファイルかフォルダーを選んでください。</translation>
    </message>
    <message>
        <source>The score “%1” does not seem to be of this song, so it was left out.</source>
        <translation>楽譜「%1」はこの曲のものではないようなので、使いませんでした。</translation>
    </message>
    <message>
        <source>a score</source>
        <translation>楽譜</translation>
    </message>
    <message>
        <source>Strokes and steady sound apart</source>
        <translation>打撃音と持続音を分ける</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>%1 MB を超えています。</translation>
    </message>
    <message>
        <source>It is not a list of songs in plain text.</source>
        <translation>プレーンテキストの曲リストではありません。</translation>
    </message>
    <message>
        <source>Cannot open the playlist “%1”: %2</source>
        <translation>プレイリスト「%1」を開けません: %2</translation>
    </message>
    <message>
        <source>Cannot open “%1”: it is a web address, not a file.</source>
        <translation>「%1」を開けません: ファイルではなくウェブのアドレスです。</translation>
    </message>
    <message>
        <source>There are no songs in “%1”.</source>
        <translation>「%1」に曲がありません。</translation>
    </message>
    <message>
        <source>Cannot read the folder “%1”.</source>
        <translation>フォルダー「%1」を読み込めません。</translation>
    </message>
    <message>
        <source>Passed over “%1”, where the stems go.</source>
        <translation>ステムの出力先「%1」は飛ばしました。</translation>
    </message>
    <message numerus="yes">
        <source>Passed over %n file(s) with no sound.</source>
        <translation>
            <numerusform>音声のない %n 個のファイルを飛ばしました。</numerusform>
        </translation>
    </message>
    <message>
        <source>A long recording needs temporary files, and “%1” cannot take %2 more: %3. Make room there, or name another folder in TMPDIR.</source>
        <translation>長い録音には一時ファイルが必要ですが、「%1」にはあと %2 を書き込めません: %3。空きを作るか、TMPDIR で別のフォルダーを指定してください。</translation>
    </message>
</context>
<context>
    <name>EraserTool</name>
    <message>
        <source>Eraser</source>
        <translation>消しゴム</translation>
    </message>
    <message>
        <source>Rub out paint, of whichever stem.</source>
        <translation>どのステムのペイントでも消します。</translation>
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
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Open a song or a project</source>
        <translation>曲またはプロジェクトを開く</translation>
    </message>
    <message>
        <source>Songs, videos and projects (%1 *%2)</source>
        <translation>曲、動画、プロジェクト (%1 *%2)</translation>
    </message>
    <message>
        <source>Sound and video (%1)</source>
        <translation>音声と動画 (%1)</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>Unbraid projects (*%1)</source>
        <translation>Unbraid プロジェクト (*%1)</translation>
    </message>
    <message>
        <source>Save your work on “%1”?</source>
        <translation>「%1」の作業内容を保存しますか？</translation>
    </message>
    <message>
        <source>If you do not, the changes since it was opened or saved are lost.</source>
        <translation>保存しないと、開いた後または前回の保存後の変更は失われます。</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Don’t save</source>
        <translation>保存しない(&amp;D)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Recover your unsaved work?</source>
        <translation>未保存の作業内容を復元しますか？</translation>
    </message>
    <message>
        <source>Recover your unsaved work on “%1”?</source>
        <translation>「%1」の未保存の作業内容を復元しますか？</translation>
    </message>
    <message>
        <source>Unbraid ended before it was saved. It was last changed on %1.</source>
        <translation>保存する前に Unbraid が終了しました。最後の変更は %1 です。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>復元(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard it</source>
        <translation>破棄(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Not now</source>
        <translation>後で(&amp;N)</translation>
    </message>
    <message>
        <source>Waiting until the files are written…</source>
        <translation>ファイルの書き込みを待っています…</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Choose a sound track</source>
        <translation>音声トラックを選択</translation>
    </message>
    <message>
        <source>This file has several sound tracks. Which one do you want to separate?</source>
        <translation>このファイルには複数の音声トラックがあります。どれを分離しますか？</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>開く(&amp;O)</translation>
    </message>
    <message>
        <source>Open the song first, and then drop this file on it.</source>
        <translation>先に曲を開いてから、このファイルをドロップしてください。</translation>
    </message>
    <message>
        <source>Open this song with its stems?</source>
        <translation>この曲をステムと一緒に開きますか?</translation>
    </message>
    <message>
        <source>The file holds its drums, bass, other instruments and vocals as well as the mix.</source>
        <translation>このファイルには、ミックスのほかにドラム、ベース、その他の楽器、ボーカルが入っています。</translation>
    </message>
    <message>
        <source>&amp;Open with the stems</source>
        <translation>ステムと一緒に開く(&amp;O)</translation>
    </message>
    <message>
        <source>Open one &amp;track…</source>
        <translation>1 トラックだけ開く(&amp;T)…</translation>
    </message>
    <message>
        <source>What is “%1”?</source>
        <translation>「%1」は何ですか?</translation>
    </message>
    <message>
        <source>A guide was sung or played along with this song. A stem is a part of it from another separator. An example is that kind of sound alone.</source>
        <translation>ガイドはこの曲に合わせて歌った、または演奏したものです。ステムは別の分離プログラムで取り出した曲の一部です。音の例はその種類の音だけの録音です。</translation>
    </message>
    <message>
        <source>Another &amp;song</source>
        <translation>別の曲(&amp;S)</translation>
    </message>
    <message>
        <source>A &amp;guide</source>
        <translation>ガイド(&amp;G)</translation>
    </message>
    <message>
        <source>A s&amp;tem</source>
        <translation>ステム(&amp;T)</translation>
    </message>
    <message>
        <source>An &amp;example</source>
        <translation>音の例(&amp;E)</translation>
    </message>
</context>
<context>
    <name>HarmonicTool</name>
    <message>
        <source>Harmonic brush</source>
        <translation>倍音ブラシ</translation>
    </message>
    <message>
        <source>Trace the lowest line of a note or melody. Its overtones come with it.</source>
        <translation>音やメロディーのいちばん下の線をなぞります。倍音も一緒に選ばれます。</translation>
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
        <translation>投げ縄</translation>
    </message>
    <message>
        <source>Draw around sound that belongs to the current stem.</source>
        <translation>現在のステムに属する音を囲みます。</translation>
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
        <translation>歌ったパート</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>テイク %1</translation>
    </message>
    <message>
        <source>Example %1</source>
        <translation>音の例 %1</translation>
    </message>
</context>
<context>
    <name>RecoveryFolder</name>
    <message>
        <source>The last try ended in a crash.</source>
        <translation>前回の復元中にクラッシュしました。</translation>
    </message>
    <message>
        <source>The unsaved work cannot be recovered. What is left of it has been set aside in “%1”. %2</source>
        <translation>未保存の作業内容を復元できません。残ったデータは「%1」に移しました。%2</translation>
    </message>
    <message>
        <source>There is not enough memory to read all of it.</source>
        <translation>すべてを読み込むにはメモリが足りません。</translation>
    </message>
    <message>
        <source>No sound was found in the take “%1”.</source>
        <translation>テイク「%1」に音が見つかりませんでした。</translation>
    </message>
    <message>
        <source>Parts of the take “%1” were damaged, and are silent.</source>
        <translation>テイク「%1」の一部が壊れていたため、無音になっています。</translation>
    </message>
</context>
<context>
    <name>SelectTool</name>
    <message>
        <source>Select</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Click to move the playhead and see what sounds there. Drag to select.</source>
        <translation>クリックで再生位置を動かし、そこで鳴っている音を確認します。ドラッグで選択します。</translation>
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
        <translation>時間範囲</translation>
    </message>
    <message>
        <source>Drag over a stretch in which only the current stem sounds.</source>
        <translation>現在のステムだけが鳴っている区間をドラッグします。</translation>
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
        <translation>録音が始まる前に終了したため、残すものがありませんでした。</translation>
    </message>
    <message>
        <source>The recording was silent, so it was not kept. Is the microphone muted, or is another one chosen under Sound devices?</source>
        <translation>録音が無音だったため、残しませんでした。マイクがミュートされているか、「サウンドデバイス」で別のマイクが選ばれていませんか？</translation>
    </message>
    <message>
        <source>The recording is very quiet. Move closer to the microphone, or turn it up.</source>
        <translation>録音がとても小さいです。マイクに近づくか、マイクの音量を上げてください。</translation>
    </message>
    <message>
        <source>The recording was so loud that it clipped. If the result is poor, turn the microphone down and record again.</source>
        <translation>録音が大きすぎてクリップしました。結果が悪ければ、マイクの音量を下げて録り直してください。</translation>
    </message>
    <message numerus="yes">
        <source>The sound dropped out %n time(s), first near %1. The recording may have a gap there, and is in time after it. A longer buffer under Sound devices helps.</source>
        <translation>
            <numerusform>音が %n 回途切れました（最初は %1 付近）。そこに隙間があるかもしれませんが、その後のタイミングは合っています。「サウンドデバイス」でバッファーを長くすると改善します。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>WandTool</name>
    <message>
        <source>Wand</source>
        <translation>ワンド</translation>
    </message>
    <message>
        <source>Click a note to take it with its overtones. Alt+click takes it away.</source>
        <translation>音をクリックすると倍音ごと取り込みます。Alt+クリックで取り除きます。</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>No note sounds there. Point at one of the level lines.</source>
        <translation>そこに音はありません。横に伸びる線を指してください。</translation>
    </message>
    <message>
        <source>Pick a note</source>
        <translation>音を取り込む</translation>
    </message>
    <message>
        <source>Remove a note</source>
        <translation>音を取り除く</translation>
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
        <translation>C C♯ D D♯ E F F♯ G G♯ A A♯ B</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>中央</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>左 %1</translation>
    </message>
    <message>
        <source>%1 right</source>
        <translation>右 %1</translation>
    </message>
    <message>
        <source>C D♭ D E♭ E F F♯ G A♭ A B♭ B</source>
        <extracomment>The twelve major keys from C upward, with a space between them.</extracomment>
        <translation>ハ 変ニ ニ 変ホ ホ ヘ 嬰ヘ ト 変イ イ 変ロ ロ</translation>
    </message>
    <message>
        <source>C C♯ D E♭ E F F♯ G G♯ A B♭ B</source>
        <extracomment>The twelve minor keys from C upward, with a space between them.</extracomment>
        <translation>ハ 嬰ハ ニ 変ホ ホ ヘ 嬰ヘ ト 嬰ト イ 変ロ ロ</translation>
    </message>
    <message>
        <source>%1 minor</source>
        <translation>%1短調</translation>
    </message>
    <message>
        <source>%1 major</source>
        <translation>%1長調</translation>
    </message>
</context>
<context>
    <name>unbraid::AboutBox</name>
    <message>
        <source>About Unbraid</source>
        <translation>Unbraid について</translation>
    </message>
    <message>
        <source>Pulls out of a song whatever you can point at. It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>曲の中から指し示したパートを取り出します。GNU 一般公衆ライセンス バージョン 3 以降のフリーソフトウェアであり、無保証です。</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>ライブラリ</translation>
    </message>
    <message>
        <source>The built-in drum example was rendered with Frank Wen’s Fluid (R3) soundfont, under the MIT licence.</source>
        <translation>内蔵のドラムの例は、Frank Wen の Fluid (R3) サウンドフォント (MIT ライセンス) で作成しました。</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>ライセンス</translation>
    </message>
</context>
<context>
    <name>unbraid::ActivationsView</name>
    <message>
        <source>Activations (H)</source>
        <translation>アクティベーション (H)</translation>
    </message>
    <message>
        <source>When each component sounds. Drag a brush down over some, or around a stretch of them, to give them to the current stem.</source>
        <translation>各成分が鳴るタイミング。ブラシで縦になぞるか区間を囲むと、現在のステムに割り当てます。</translation>
    </message>
</context>
<context>
    <name>unbraid::Autosave</name>
    <message>
        <source>Your work is not being autosaved. %1</source>
        <translation>作業内容が自動保存されていません。%1</translation>
    </message>
    <message>
        <source>Your work has been recovered. Save it to keep it.</source>
        <translation>作業内容を復元しました。残すには保存してください。</translation>
    </message>
    <message>
        <source>What could be read of your work has been recovered. Save it to keep it. %1 The files have been set aside in “%2”.</source>
        <translation>読み取れた作業内容を復元しました。残すには保存してください。%1 ファイルは「%2」に取り分けてあります。</translation>
    </message>
</context>
<context>
    <name>unbraid::Banner</name>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation>このメッセージを閉じる</translation>
    </message>
</context>
<context>
    <name>unbraid::BeatRuler</name>
    <message>
        <source>Beat ruler</source>
        <translation>拍ルーラー</translation>
    </message>
    <message>
        <source>Drag along the bars to loop them. K sets a marker.</source>
        <translation>小節に沿ってドラッグするとループします。K でマーカーを置きます。</translation>
    </message>
    <message>
        <source>%L1 bpm</source>
        <translation>%L1 BPM</translation>
    </message>
    <message>
        <source>bar %L1</source>
        <translation>%L1 小節目</translation>
    </message>
    <message numerus="yes">
        <source>%n bar(s)</source>
        <translation>
            <numerusform>%n 小節</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n beat(s)</source>
        <translation>
            <numerusform>%n 拍</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unbraid::ComponentCommands</name>
    <message>
        <source>&amp;Listen</source>
        <translation>試聴(&amp;L)</translation>
    </message>
    <message>
        <source>Hear the selected components alone</source>
        <translation>選択した成分だけを聴く</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Select si&amp;milar</source>
        <translation>似た成分を選択(&amp;M)</translation>
    </message>
    <message>
        <source>Add the components that sound and move like the selected ones</source>
        <translation>選択中の成分と音色や動きが似た成分を追加</translation>
    </message>
    <message>
        <source>Shift+S</source>
        <translation>Shift+S</translation>
    </message>
    <message>
        <source>&amp;Give to</source>
        <translation>割り当て先(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Suggest a grouping</source>
        <translation>グループ分けを提案(&amp;S)</translation>
    </message>
    <message>
        <source>By &amp;timbre</source>
        <translation>音色で(&amp;T)</translation>
    </message>
    <message>
        <source>Components of a like tone colour share a stem</source>
        <translation>音色の似た成分を同じステムにする</translation>
    </message>
    <message>
        <source>By t&amp;ransposition</source>
        <translation>移調で(&amp;R)</translation>
    </message>
    <message>
        <source>Components that are one sound at different pitches share a stem</source>
        <translation>高さが違うだけの同じ音を同じステムにする</translation>
    </message>
    <message>
        <source>By stereo &amp;place</source>
        <translation>定位で(&amp;P)</translation>
    </message>
    <message>
        <source>Components that stand together share a stem</source>
        <translation>定位の近い成分を同じステムにする</translation>
    </message>
    <message>
        <source>&amp;Reset the grouping</source>
        <translation>グループ分けをリセット(&amp;R)</translation>
    </message>
    <message>
        <source>Give every component back to where the method put it</source>
        <translation>すべての成分を手法による割り当てに戻す</translation>
    </message>
    <message>
        <source>S&amp;ort by</source>
        <translation>並べ替え(&amp;O)</translation>
    </message>
    <message>
        <source>Put the components in this order, in the list and the plots</source>
        <translation>リストとグラフの成分をこの順に並べる</translation>
    </message>
    <message>
        <source>Export &amp;factors…</source>
        <translation>因子を書き出す(&amp;F)…</translation>
    </message>
    <message>
        <source>Write W, H and their frequencies as NumPy files</source>
        <translation>W、H とその周波数を NumPy ファイルに書き出す</translation>
    </message>
    <message>
        <source>Export factors</source>
        <translation>因子を書き出す</translation>
    </message>
    <message>
        <source>NumPy arrays (*.npy)</source>
        <translation>NumPy 配列 (*.npy)</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>これらのファイルを置き換えますか？</translation>
    </message>
    <message>
        <source>A &amp;new stem</source>
        <translation>新しいステム(&amp;N)</translation>
    </message>
</context>
<context>
    <name>unbraid::ComponentModel</name>
    <message>
        <source>Stem</source>
        <translation>ステム</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>ピッチ</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>エネルギー</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>定位</translation>
    </message>
</context>
<context>
    <name>unbraid::ComponentsPanel</name>
    <message>
        <source>Components</source>
        <translation>成分</translation>
    </message>
    <message>
        <source>Drag components onto a stem to give them to it</source>
        <translation>成分をステムにドラッグして割り当てます</translation>
    </message>
    <message>
        <source>Give the selected components to a stem</source>
        <translation>選択した成分をステムに割り当てる</translation>
    </message>
    <message>
        <source>Share all components out among the stems</source>
        <translation>すべての成分をステムに振り分ける</translation>
    </message>
</context>
<context>
    <name>unbraid::CostView</name>
    <message>
        <source>Cost</source>
        <translation>コスト</translation>
    </message>
    <message>
        <source>How far the model is from the song, at each iteration of the fit, as a percentage of the first.</source>
        <translation>各反復でのモデルと曲の隔たりを、最初の反復に対する割合で示します。</translation>
    </message>
    <message>
        <source>Cost (%)</source>
        <translation>コスト (%)</translation>
    </message>
</context>
<context>
    <name>unbraid::DevicesDialog</name>
    <message>
        <source>None found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>The system’s choice</source>
        <translation>システムの既定</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (未接続)</translation>
    </message>
    <message>
        <source>Count-in</source>
        <translation>カウントイン</translation>
    </message>
    <message>
        <source>How long the song, or a beep a second, plays before a take begins</source>
        <translation>テイクの開始前に曲 (または毎秒のビープ音) を鳴らす長さ</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Play on</source>
        <translation>再生先</translation>
    </message>
    <message>
        <source>The speakers or headphones to play on</source>
        <translation>再生に使うスピーカーまたはヘッドホン</translation>
    </message>
    <message>
        <source>Record from</source>
        <translation>録音元</translation>
    </message>
    <message>
        <source>The microphone to sing into</source>
        <translation>歌うときに使うマイク</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>バッファー</translation>
    </message>
    <message>
        <source>Choose a longer one if the sound stutters. Takes stay in time with any.</source>
        <translation>音が途切れる場合は長くしてください。どの長さでもテイクのタイミングはずれません。</translation>
    </message>
    <message>
        <source>Sound devices</source>
        <translation>サウンドデバイス</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>&amp;Look again</source>
        <translation>再検索(&amp;L)</translation>
    </message>
    <message>
        <source>Find devices that were just plugged in</source>
        <translation>接続したばかりのデバイスを探す</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Close this window. Your choices are remembered.</source>
        <translation>このウィンドウを閉じます。設定は記憶されます。</translation>
    </message>
    <message>
        <source>&amp;Play on:</source>
        <translation>再生先(&amp;P):</translation>
    </message>
    <message>
        <source>&amp;Record from:</source>
        <translation>録音元(&amp;R):</translation>
    </message>
    <message>
        <source>Level:</source>
        <translation>レベル:</translation>
    </message>
    <message>
        <source>&amp;Count-in:</source>
        <translation>カウントイン(&amp;C):</translation>
    </message>
    <message>
        <source>&amp;Buffer:</source>
        <translation>バッファー(&amp;B):</translation>
    </message>
    <message>
        <source>Looking for devices…</source>
        <translation>デバイスを検索中…</translation>
    </message>
    <message>
        <source>No speakers or headphones were found. You can still separate and export.</source>
        <translation>スピーカーもヘッドホンも見つかりません。分離と書き出しは行えます。</translation>
    </message>
    <message>
        <source>No microphone was found. Plug one in, and look again.</source>
        <translation>マイクが見つかりません。接続してから再検索してください。</translation>
    </message>
    <message>
        <source>Sing a few notes to see the level. Wear headphones if you can, so that the microphone hears only you.</source>
        <translation>少し歌ってレベルを確認してください。マイクに自分の声だけが入るよう、できればヘッドホンを使ってください。</translation>
    </message>
</context>
<context>
    <name>unbraid::Document</name>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Regroup</source>
        <translation>グループを変更</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>ペイント</translation>
    </message>
    <message>
        <source>Wrote “%1”.</source>
        <translation>「%1」を書き出しました。</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>パート</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>残り</translation>
    </message>
    <message>
        <source>Vocals</source>
        <translation>ボーカル</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>ドラム</translation>
    </message>
    <message>
        <source>Bass</source>
        <translation>ベース</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
</context>
<context>
    <name>unbraid::EditorPage</name>
    <message>
        <source>Side panel</source>
        <translation>サイドパネル</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>分離</translation>
    </message>
    <message>
        <source>Point at the parts that you want</source>
        <translation>取り出したいパートを指し示します</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>What you have sung, played or loaded</source>
        <translation>歌った、演奏した、読み込んだもの</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>成分</translation>
    </message>
    <message>
        <source>The pieces that the stems are made of</source>
        <translation>ステムを構成する要素</translation>
    </message>
    <message>
        <source>S&amp;tems</source>
        <translation>ステム(&amp;T)</translation>
    </message>
    <message>
        <source>Show the list of stems</source>
        <translation>ステムの一覧を表示</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>&amp;Factors</source>
        <translation>因子(&amp;F)</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>Side &amp;panel</source>
        <translation>サイドパネル(&amp;P)</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>Once there are stems, show the pieces that they are made of</source>
        <translation>ステムができたら、その構成要素を表示します</translation>
    </message>
    <message>
        <source>Show the jobs, the hints and the takes</source>
        <translation>作業、ヒント、テイクを表示します</translation>
    </message>
</context>
<context>
    <name>unbraid::ExportDialog</name>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>ほか %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Stems</source>
        <translation>ステム</translation>
    </message>
    <message>
        <source>Tick the stems to export</source>
        <translation>書き出すステムにチェックを付けます</translation>
    </message>
    <message>
        <source>How much of the song to export</source>
        <translation>曲のどの範囲を書き出すか</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>32-bit float WAV is exact. FLAC is smaller, and Ogg and MP3 are smallest.</source>
        <translation>32 ビット浮動小数点の WAV は劣化しません。FLAC はより小さく、Ogg と MP3 は最も小さくなります。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>What the name of each file begins with</source>
        <translation>各ファイル名の先頭部分</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出す</translation>
    </message>
    <message>
        <source>Write the files</source>
        <translation>ファイルを書き出す</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Export nothing</source>
        <translation>何も書き出さない</translation>
    </message>
    <message>
        <source>&amp;Stems:</source>
        <translation>ステム(&amp;S):</translation>
    </message>
    <message>
        <source>As:</source>
        <translation>方法:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>形式(&amp;F):</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名前(&amp;N):</translation>
    </message>
    <message>
        <source>Folder:</source>
        <translation>フォルダー:</translation>
    </message>
    <message>
        <source>Files:</source>
        <translation>ファイル:</translation>
    </message>
    <message numerus="yes">
        <source>Replace %n file(s) of the same name?</source>
        <translation>
            <numerusform>同名のファイル %n 個を置き換えますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>置き換える(&amp;R)</translation>
    </message>
    <message>
        <source>A file for &amp;each stem</source>
        <translation>ステムごとに 1 ファイル(&amp;E)</translation>
    </message>
    <message>
        <source>The stems at their own level. Together they add up to the song.</source>
        <translation>各ステムを元のレベルで。すべて足すと曲に戻ります。</translation>
    </message>
    <message>
        <source>&amp;One file with the ticked stems</source>
        <translation>チェックしたステムを 1 ファイルに(&amp;O)</translation>
    </message>
    <message>
        <source>Untick the vocals for karaoke, or the drums to play them</source>
        <translation>カラオケならボーカル、自分で叩くならドラムのチェックを外します</translation>
    </message>
    <message>
        <source>One file as the &amp;mixer plays it</source>
        <translation>ミキサーの音を 1 ファイルに(&amp;M)</translation>
    </message>
    <message>
        <source>The whole song</source>
        <translation>曲全体</translation>
    </message>
    <message>
        <source>The selection, %1 to %2</source>
        <translation>選択範囲 (%1 から %2)</translation>
    </message>
    <message>
        <source>mix</source>
        <translation>ミックス</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>%1なし</translation>
    </message>
    <message>
        <source>Tick at least one stem.</source>
        <translation>1 つ以上のステムにチェックを付けてください。</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>&amp;Range:</source>
        <translation>範囲(&amp;R):</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>ビットレート</translation>
    </message>
    <message>
        <source>For Ogg and MP3. A lower one gives smaller files.</source>
        <translation>Ogg と MP3 用。低くするとファイルが小さくなります。</translation>
    </message>
    <message>
        <source>&amp;Bit rate:</source>
        <translation>ビットレート(&amp;B):</translation>
    </message>
    <message>
        <source>Automatic (high quality)</source>
        <translation>自動（高音質）</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>Also the notes, as MI&amp;DI</source>
        <translation>音符も MIDI で書き出す(&amp;D)</translation>
    </message>
    <message>
        <source>Write a MIDI file for each stem that has pitch, in time with the song</source>
        <translation>音程のある各ステムの MIDI ファイルを、曲とタイミングを合わせて書き出します</translation>
    </message>
    <message>
        <source>&amp;At the speed and in the key that you hear</source>
        <translation>いま聴いている速さとキーで(&amp;A)</translation>
    </message>
    <message>
        <source>Untick it for the speed and the key of the original</source>
        <translation>オフにすると元の速さとキーになります</translation>
    </message>
    <message>
        <source>With the volume, pan, mute and solo of each stem</source>
        <translation>各ステムの音量、パン、ミュート、ソロを反映します</translation>
    </message>
    <message>
        <source>whole song</source>
        <translation>曲全体</translation>
    </message>
    <message>
        <source>%1 (not heard now)</source>
        <translation>%1（現在は無音）</translation>
    </message>
</context>
<context>
    <name>unbraid::Exporter</name>
    <message numerus="yes">
        <source>Exported %n file(s) to “%1”.</source>
        <translation>
            <numerusform>%n 個のファイルを「%1」に書き出しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>書き出し中…</translation>
    </message>
    <message>
        <source>The stem is ready now. Drag it again.</source>
        <translation>ステムの準備ができました。もう一度ドラッグしてください。</translation>
    </message>
    <message>
        <source>The stem changed while it was being written. Drag it again.</source>
        <translation>書き出し中にステムが変わりました。もう一度ドラッグしてください。</translation>
    </message>
    <message>
        <source>The stem is kept as “%1”.</source>
        <translation>ステムは「%1」として残ります。</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>「%1」を書き出しました。</translation>
    </message>
</context>
<context>
    <name>unbraid::FileActions</name>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a song, a video or a project</source>
        <translation>曲、動画、プロジェクトを開く</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Keep the song and all your work in one file</source>
        <translation>曲とすべての作業内容を 1 つのファイルに保存</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>プロジェクトを別の名前で保存</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>書き出す(&amp;E)…</translation>
    </message>
    <message>
        <source>Write the stems as audio files</source>
        <translation>ステムを音声ファイルに書き出す</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>「%1」を保存しました。</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>開いています…</translation>
    </message>
    <message>
        <source>%1[*] – Unbraid</source>
        <translation>%1[*] – Unbraid</translation>
    </message>
    <message>
        <source>These files differ in length, so they are not the stems of one song. Open one song at a time.</source>
        <translation>これらのファイルは長さが違うため、1 つの曲のステムではありません。曲は 1 つずつ開いてください。</translation>
    </message>
</context>
<context>
    <name>unbraid::Fitter</name>
    <message>
        <source>Separating…</source>
        <translation>分離中…</translation>
    </message>
</context>
<context>
    <name>unbraid::FolderField</name>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>Where the files go. It is made if it is missing.</source>
        <translation>ファイルの保存先。なければ作成します。</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>選択(&amp;C)…</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>フォルダーを選ぶ</translation>
    </message>
    <message>
        <source>Export to</source>
        <translation>書き出し先</translation>
    </message>
</context>
<context>
    <name>unbraid::HintCommands</name>
    <message>
        <source>&amp;Find vocals, drums and bass</source>
        <translation>ボーカル、ドラム、ベースを探す(&amp;F)</translation>
    </message>
    <message>
        <source>Make these three stems with no help, to correct afterwards</source>
        <translation>この 3 つのステムを自動で作成 (後から修正できます)</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Make this one stem with no help</source>
        <translation>このステムだけを自動で作成</translation>
    </message>
    <message>
        <source>Find &amp;vocals</source>
        <translation>ボーカルを探す(&amp;V)</translation>
    </message>
    <message>
        <source>Find &amp;drums</source>
        <translation>ドラムを探す(&amp;D)</translation>
    </message>
    <message>
        <source>Find &amp;bass</source>
        <translation>ベースを探す(&amp;B)</translation>
    </message>
    <message>
        <source>Add guide</source>
        <translation>ガイドを追加</translation>
    </message>
    <message>
        <source>Sung part</source>
        <translation>歌ったパート</translation>
    </message>
    <message>
        <source>Load a &amp;guide…</source>
        <translation>ガイドを読み込む(&amp;G)…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Load a guide</source>
        <translation>ガイドを読み込む</translation>
    </message>
    <message>
        <source>&amp;Load an example…</source>
        <translation>音の例を読み込む(&amp;L)…</translation>
    </message>
    <message>
        <source>Use a recording of that kind of sound alone</source>
        <translation>その種類の音だけの録音を使う</translation>
    </message>
    <message>
        <source>Load an example</source>
        <translation>音の例を読み込む</translation>
    </message>
    <message>
        <source>&amp;Use the selection as an example</source>
        <translation>選択範囲を音の例にする(&amp;U)</translation>
    </message>
    <message>
        <source>Learn a part from a selected stretch in which it plays alone</source>
        <translation>そのパートだけが鳴っている選択区間から学習する</translation>
    </message>
    <message>
        <source>Use the built-in dru&amp;ms</source>
        <translation>内蔵ドラムを使う(&amp;M)</translation>
    </message>
    <message>
        <source>Learn what drums sound like from Unbraid’s own example</source>
        <translation>Unbraid 内蔵の例からドラムの音を学習する</translation>
    </message>
    <message>
        <source>Built-in drums</source>
        <translation>内蔵ドラム</translation>
    </message>
    <message>
        <source>&amp;Paint a part</source>
        <translation>パートを塗る(&amp;P)</translation>
    </message>
    <message>
        <source>Take the brush, with a stem to paint for</source>
        <translation>塗る対象のステムを用意してブラシを持つ</translation>
    </message>
    <message>
        <source>&amp;Fill with paint</source>
        <translation>塗りつぶす(&amp;F)</translation>
    </message>
    <message>
        <source>Give the selection to the current stem</source>
        <translation>選択範囲を現在のステムに割り当てる</translation>
    </message>
    <message>
        <source>Shift+F</source>
        <translation>Shift+F</translation>
    </message>
    <message>
        <source>&amp;Import paint…</source>
        <translation>ペイントを読み込む(&amp;I)…</translation>
    </message>
    <message>
        <source>Add the strokes of a paint file</source>
        <translation>ペイントファイルのストロークを追加</translation>
    </message>
    <message>
        <source>Import paint</source>
        <translation>ペイントを読み込む</translation>
    </message>
    <message>
        <source>Paint (*.json)</source>
        <translation>ペイント (*.json)</translation>
    </message>
    <message>
        <source>Export &amp;paint…</source>
        <translation>ペイントを書き出す(&amp;P)…</translation>
    </message>
    <message>
        <source>Write the strokes as a file for the command line</source>
        <translation>ストロークをコマンドライン用のファイルに書き出す</translation>
    </message>
    <message>
        <source>Separate &amp;afresh</source>
        <translation>最初から分離(&amp;A)</translation>
    </message>
    <message>
        <source>Run the method from its start. With no hints, it takes the sound apart by itself</source>
        <translation>手法を最初から実行します。ヒントがなければ自動で音を分解します</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>Find parts</source>
        <translation>パートを探す</translation>
    </message>
    <message>
        <source>That has been looked for already.</source>
        <translation>それは既に探してあります。</translation>
    </message>
    <message>
        <source>Add example</source>
        <translation>音の例を追加</translation>
    </message>
    <message>
        <source>Add stem</source>
        <translation>ステムを追加</translation>
    </message>
    <message>
        <source>Export paint</source>
        <translation>ペイントを書き出す</translation>
    </message>
    <message>
        <source>Separate afresh</source>
        <translation>最初から分離</translation>
    </message>
    <message>
        <source>Only &amp;here</source>
        <translation>ここだけ(&amp;H)</translation>
    </message>
    <message>
        <source>The next stroke or take changes only its own stretch</source>
        <translation>次のストロークやテイクは、その区間だけを変えます</translation>
    </message>
    <message>
        <source>&amp;Whole song</source>
        <translation>曲全体(&amp;W)</translation>
    </message>
    <message>
        <source>What the next stroke or take shows is found everywhere</source>
        <translation>次のストロークやテイクで示した音を、曲全体から探します</translation>
    </message>
    <message>
        <source>Use a take that was sung or played along with any stretch of the song</source>
        <translation>曲の任意の区間に合わせて歌った、または演奏したテイクを使います</translation>
    </message>
    <message>
        <source>Load a MIDI s&amp;core…</source>
        <translation>MIDI の楽譜を読み込む(&amp;M)…</translation>
    </message>
    <message>
        <source>Make a stem of each track of a MIDI file of this piece</source>
        <translation>この曲の MIDI ファイルの各トラックをステムにします</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Load a MIDI score</source>
        <translation>MIDI の楽譜を読み込む</translation>
    </message>
    <message>
        <source>MIDI files (*.mid *.midi *.kar *.rmi)</source>
        <translation>MIDI ファイル (*.mid *.midi *.kar *.rmi)</translation>
    </message>
    <message>
        <source>Add score</source>
        <translation>楽譜を追加</translation>
    </message>
</context>
<context>
    <name>unbraid::HintModel</name>
    <message>
        <source>Remove hint</source>
        <translation>ヒントを削除</translation>
    </message>
    <message>
        <source>Find: %1</source>
        <translation>探す: %1</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>音の例: %1</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>元のステム: %1</translation>
    </message>
    <message>
        <source>Paint: one stroke</source>
        <translation>ペイント: 1 ストローク</translation>
    </message>
    <message numerus="yes">
        <source>Paint: %Ln strokes</source>
        <translation>
            <numerusform>ペイント: %Ln ストローク</numerusform>
        </translation>
    </message>
    <message>
        <source>Guide: %1</source>
        <translation>ガイド: %1</translation>
    </message>
    <message>
        <source>%L1 s early</source>
        <translation>%L1 秒早い</translation>
    </message>
    <message>
        <source>%L1 s late</source>
        <translation>%L1 秒遅い</translation>
    </message>
    <message>
        <source>no pitch, so its timing leads</source>
        <translation>ピッチがないためタイミングを使用</translation>
    </message>
    <message>
        <source>an octave</source>
        <translation>1 オクターブ</translation>
    </message>
    <message>
        <source>a semitone</source>
        <translation>半音</translation>
    </message>
    <message numerus="yes">
        <source>%Ln semitones</source>
        <translation>
            <numerusform>%Ln 半音</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 low</source>
        <extracomment>%1 is an interval, such as &quot;2 semitones&quot;.</extracomment>
        <translation>%1低い</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>%1高い</translation>
    </message>
    <message>
        <source>replaced by a later take</source>
        <translation>後のテイクに置き換え済み</translation>
    </message>
    <message>
        <source>does not match the song</source>
        <translation>曲と一致しません</translation>
    </message>
    <message>
        <source>found at %1</source>
        <translation>%1 で見つかりました</translation>
    </message>
    <message>
        <source>Score: %1</source>
        <translation>楽譜: %1</translation>
    </message>
</context>
<context>
    <name>unbraid::Jobs</name>
    <message>
        <source>There is not enough memory for that.</source>
        <translation>メモリが不足しています。</translation>
    </message>
</context>
<context>
    <name>unbraid::KaraokeCommands</name>
    <message>
        <source>&amp;Karaoke: remove the vocals</source>
        <translation>カラオケ: ボーカルを消す(&amp;K)</translation>
    </message>
    <message>
        <source>Find the vocals, and play the song without them</source>
        <translation>ボーカルを見つけ、それを除いて再生します</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>Save the &amp;karaoke</source>
        <translation>カラオケを保存(&amp;K)</translation>
    </message>
    <message>
        <source>Write what you hear as one file, in the folder of your exports</source>
        <translation>聴こえている音を 1 つのファイルとして書き出し先フォルダーに保存します</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>karaoke</source>
        <translation>カラオケ</translation>
    </message>
    <message>
        <source>Karaoke</source>
        <translation>カラオケ</translation>
    </message>
</context>
<context>
    <name>unbraid::LanguageMenu</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>言語(&amp;G)</translation>
    </message>
    <message>
        <source>The language changes when Unbraid is next started.</source>
        <translation>言語は次に Unbraid を起動したときに切り替わります。</translation>
    </message>
    <message>
        <source>&amp;As the system</source>
        <translation>システムに合わせる(&amp;A)</translation>
    </message>
    <message>
        <source>Use the system’s language if Unbraid speaks it, and otherwise English</source>
        <translation>Unbraid が対応していればシステムの言語を、そうでなければ英語を使う</translation>
    </message>
    <message>
        <source>The original text</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Translated by a language model</source>
        <translation>言語モデルによる翻訳</translation>
    </message>
</context>
<context>
    <name>unbraid::LevelMeter</name>
    <message>
        <source>Microphone level</source>
        <translation>マイクのレベル</translation>
    </message>
    <message>
        <source>The microphone’s level. Aim for the right half. Red means that it is too loud.</source>
        <translation>マイクのレベル。右半分に届くのが目安です。赤は大きすぎることを示します。</translation>
    </message>
</context>
<context>
    <name>unbraid::MainWindow</name>
    <message>
        <source>Pulls out of a song whatever you can point at.</source>
        <translation>曲の中から指し示したパートを取り出します。</translation>
    </message>
    <message>
        <source>A song, a video or a project to open.</source>
        <translation>開く曲、動画、またはプロジェクト。</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>デモを開く(&amp;D)</translation>
    </message>
    <message>
        <source>Open a short song with a hummed guide</source>
        <translation>ハミングのガイド付きの短い曲を開く</translation>
    </message>
    <message>
        <source>Press Space to play, and S to hear the vocals alone.</source>
        <translation>スペースキーで再生、S キーでボーカルだけを聴けます。</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>開いています…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Export pi&amp;cture…</source>
        <translation>画像を書き出す(&amp;C)…</translation>
    </message>
    <message>
        <source>Write the plots as a PNG or PDF file</source>
        <translation>グラフを PNG または PDF ファイルに書き出す</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Close Unbraid</source>
        <translation>Unbraid を終了する</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Separate</source>
        <translation>分離(&amp;S)</translation>
    </message>
    <message>
        <source>Ste&amp;m</source>
        <translation>ステム(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Components</source>
        <translation>成分(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>ツール(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>キーとマウス(&amp;K)</translation>
    </message>
    <message>
        <source>List every shortcut</source>
        <translation>すべてのショートカットを表示</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>&amp;About Unbraid</source>
        <translation>Unbraid について(&amp;A)</translation>
    </message>
    <message>
        <source>Show the version and the licences</source>
        <translation>バージョンとライセンスを表示</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>レイアウトをリセット(&amp;R)</translation>
    </message>
    <message>
        <source>Show every panel at its first size</source>
        <translation>すべてのパネルを最初の大きさで表示</translation>
    </message>
    <message>
        <source>Dar&amp;k theme</source>
        <translation>ダークテーマ(&amp;K)</translation>
    </message>
    <message>
        <source>Light text on dark panels</source>
        <translation>暗いパネルに明るい文字</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>ライトテーマ(&amp;L)</translation>
    </message>
    <message>
        <source>Dark text on light panels</source>
        <translation>明るいパネルに暗い文字</translation>
    </message>
    <message>
        <source>Export picture</source>
        <translation>画像を書き出す</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 画像 (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文書 (*.pdf)</translation>
    </message>
    <message>
        <source>&amp;Many songs…</source>
        <translation>複数の曲(&amp;M)…</translation>
    </message>
    <message>
        <source>Separate a whole list of songs, one after another</source>
        <translation>リストの曲を順に分離します</translation>
    </message>
    <message>
        <source>&amp;History…</source>
        <translation>履歴(&amp;H)…</translation>
    </message>
    <message>
        <source>List the steps that can be undone</source>
        <translation>元に戻せる操作を一覧します</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>P&amp;ractise</source>
        <translation>練習(&amp;R)</translation>
    </message>
    <message>
        <source>User &amp;guide</source>
        <translation>ユーザーガイド(&amp;G)</translation>
    </message>
    <message>
        <source>Read how to do each job</source>
        <translation>各作業の手順を読みます（英語）</translation>
    </message>
    <message>
        <source>Ctrl+F1</source>
        <translation>Ctrl+F1</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Click a step to go back or forward to it</source>
        <translation>クリックした操作の時点まで戻るか進みます</translation>
    </message>
    <message>
        <source>As it was opened</source>
        <translation>開いたときの状態</translation>
    </message>
</context>
<context>
    <name>unbraid::Manual</name>
    <message>
        <source>User guide</source>
        <translation>ユーザーガイド</translation>
    </message>
</context>
<context>
    <name>unbraid::MarkerCommands</name>
    <message>
        <source>Loop four &amp;bars</source>
        <translation>4 小節をループ(&amp;B)</translation>
    </message>
    <message>
        <source>Repeat four bars, from the one that the playhead is in</source>
        <translation>再生位置のある小節から 4 小節を繰り返します</translation>
    </message>
    <message>
        <source>Shift+L</source>
        <translation>Shift+L</translation>
    </message>
    <message>
        <source>Snap selections to b&amp;eats</source>
        <translation>選択範囲を拍に合わせる(&amp;E)</translation>
    </message>
    <message>
        <source>Begin and end each selection on a beat</source>
        <translation>選択範囲の始めと終わりを拍に合わせます</translation>
    </message>
    <message>
        <source>Mark the playhead, or keep the selection as a region to loop</source>
        <translation>再生位置に印を付けるか、選択範囲をループ区間として保存します</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>&amp;Rename the marker…</source>
        <translation>マーカー名を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>Name the marker at or before the playhead</source>
        <translation>再生位置またはその直前のマーカーに名前を付けます</translation>
    </message>
    <message>
        <source>Shift+K</source>
        <translation>Shift+K</translation>
    </message>
    <message>
        <source>&amp;Delete the marker</source>
        <translation>マーカーを削除(&amp;D)</translation>
    </message>
    <message>
        <source>Remove the marker at or before the playhead</source>
        <translation>再生位置またはその直前のマーカーを削除します</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Delete marker</source>
        <translation>マーカーを削除</translation>
    </message>
    <message>
        <source>&amp;Previous marker</source>
        <translation>前のマーカー(&amp;P)</translation>
    </message>
    <message>
        <source>Go back to a marker, and loop it if it is a region</source>
        <translation>前のマーカーへ移動し、区間ならループします</translation>
    </message>
    <message>
        <source>Ctrl+Left</source>
        <translation>Ctrl+Left</translation>
    </message>
    <message>
        <source>&amp;Next marker</source>
        <translation>次のマーカー(&amp;N)</translation>
    </message>
    <message>
        <source>Go on to a marker, and loop it if it is a region</source>
        <translation>次のマーカーへ移動し、区間ならループします</translation>
    </message>
    <message>
        <source>Ctrl+Right</source>
        <translation>Ctrl+Right</translation>
    </message>
    <message>
        <source>Add marker</source>
        <translation>マーカーを追加</translation>
    </message>
    <message>
        <source>Loop %L1</source>
        <translation>ループ %L1</translation>
    </message>
    <message>
        <source>Marker %L1</source>
        <translation>マーカー %L1</translation>
    </message>
    <message>
        <source>Double-click a marker in the beat ruler to name it.</source>
        <translation>拍ルーラーのマーカーをダブルクリックすると名前を付けられます。</translation>
    </message>
    <message>
        <source>Rename the marker</source>
        <translation>マーカー名を変更</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名前:</translation>
    </message>
    <message>
        <source>Rename marker</source>
        <translation>マーカー名を変更</translation>
    </message>
    <message>
        <source>&amp;Add a marker or a loop region</source>
        <translation>マーカーまたはループ区間を追加(&amp;A)</translation>
    </message>
</context>
<context>
    <name>unbraid::MethodForm</name>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>手法</translation>
    </message>
    <message>
        <source>How the sound is taken apart</source>
        <translation>音を分解する方法</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Our defaults, or the settings of the method’s paper</source>
        <translation>既定値、または手法の論文の設定</translation>
    </message>
    <message>
        <source>Your own settings</source>
        <translation>独自の設定</translation>
    </message>
    <message>
        <source>Change method</source>
        <translation>手法を変更</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>設定を変更</translation>
    </message>
    <message>
        <source>Default settings</source>
        <translation>既定の設定</translation>
    </message>
</context>
<context>
    <name>unbraid::Overview</name>
    <message>
        <source>Overview</source>
        <translation>全体表示</translation>
    </message>
    <message>
        <source>Click to move the playhead, drag to move the view, or drag with Shift to set a loop. Amber marks where a hint would pay most; N goes there.</source>
        <translation>クリックで再生位置を、ドラッグで表示範囲を動かし、Shift+ドラッグでループを設定します。黄色はヒントが最も効く場所で、N で移動できます。</translation>
    </message>
</context>
<context>
    <name>unbraid::PaceCommands</name>
    <message>
        <source>&amp;Speed</source>
        <translation>速さ(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Transpose</source>
        <translation>移調(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>遅く(&amp;S)</translation>
    </message>
    <message>
        <source>Play a little slower, at the same pitch</source>
        <translation>音の高さを保ったまま少し遅く再生します</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>速く(&amp;F)</translation>
    </message>
    <message>
        <source>Play a little faster, at the same pitch</source>
        <translation>音の高さを保ったまま少し速く再生します</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>Play at this speed, at the same pitch</source>
        <translation>音の高さを保ったままこの速さで再生します</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>高く(&amp;H)</translation>
    </message>
    <message>
        <source>Play a semitone higher, at the same speed</source>
        <translation>速さを保ったまま半音高く再生します</translation>
    </message>
    <message>
        <source>Shift+Up</source>
        <translation>Shift+Up</translation>
    </message>
    <message>
        <source>&amp;Lower</source>
        <translation>低く(&amp;L)</translation>
    </message>
    <message>
        <source>Play a semitone lower, at the same speed</source>
        <translation>速さを保ったまま半音低く再生します</translation>
    </message>
    <message>
        <source>Shift+Down</source>
        <translation>Shift+Down</translation>
    </message>
    <message>
        <source>Play so many semitones higher or lower, at the same speed</source>
        <translation>速さを保ったまま、この半音数だけ移調して再生します</translation>
    </message>
</context>
<context>
    <name>unbraid::PaintBar</name>
    <message>
        <source>Current stem</source>
        <translation>現在のステム</translation>
    </message>
    <message>
        <source>The stem that paint goes to (1 to 9)</source>
        <translation>ペイントの対象になるステム (1 から 9)</translation>
    </message>
    <message>
        <source>New stem</source>
        <translation>新しいステム</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>The width of the brush and the eraser ([ and ])</source>
        <translation>ブラシと消しゴムの幅 ([ と ])</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>How sure you are of a stroke</source>
        <translation>ストロークの確かさ</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>What the spectrogram shows</source>
        <translation>スペクトログラムに表示する内容</translation>
    </message>
    <message>
        <source>Scale, resolution, brightness and contrast</source>
        <translation>目盛り、解像度、明るさ、コントラスト</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>適用範囲</translation>
    </message>
    <message>
        <source>How much of the song the next stroke or take may change</source>
        <translation>次のストロークやテイクが曲のどこまでを変えるか</translation>
    </message>
</context>
<context>
    <name>unbraid::Piano</name>
    <message>
        <source>Piano</source>
        <translation>鍵盤</translation>
    </message>
    <message>
        <source>Click a key to hear its note, or use the up and down arrows</source>
        <translation>鍵盤をクリックするか上下の矢印キーで音を鳴らします</translation>
    </message>
</context>
<context>
    <name>unbraid::PlaceView</name>
    <message>
        <source>Stereo field</source>
        <translation>ステレオ定位</translation>
    </message>
    <message>
        <source>Where each component stands, with the higher ones above. Click one to select it.</source>
        <translation>各成分の定位。高い音ほど上に表示されます。クリックで選択します。</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>中央</translation>
    </message>
    <message>
        <source>right</source>
        <translation>右</translation>
    </message>
</context>
<context>
    <name>unbraid::Plot</name>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation>画像を作るにはメモリが足りません。</translation>
    </message>
</context>
<context>
    <name>unbraid::QueueDialog</name>
    <message>
        <source>Job</source>
        <translation>作業</translation>
    </message>
    <message>
        <source>What to make of each song</source>
        <translation>各曲から何を作るか</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>32-bit float WAV is exact. FLAC is smaller, and Ogg and MP3 are smallest.</source>
        <translation>32 ビット浮動小数点の WAV は劣化しません。FLAC はより小さく、Ogg と MP3 は最も小さくなります。</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>How much of the work is done</source>
        <translation>処理がどこまで進んだか</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>開始(&amp;S)</translation>
    </message>
    <message>
        <source>Separate the songs, one after another. No file is replaced</source>
        <translation>曲を順に分離します。既存のファイルは置き換えません</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Stop, and keep the files of the songs that are done</source>
        <translation>中止します。完了した曲のファイルは残ります</translation>
    </message>
    <message>
        <source>Many songs</source>
        <translation>複数の曲</translation>
    </message>
    <message>
        <source>Karaoke: remove the vocals</source>
        <translation>カラオケ: ボーカルを消す</translation>
    </message>
    <message>
        <source>Vocals, drums and bass</source>
        <translation>ボーカル、ドラム、ベース</translation>
    </message>
    <message>
        <source>Songs</source>
        <translation>曲</translation>
    </message>
    <message>
        <source>Drop more songs or folders on the main window to add them</source>
        <translation>メインウィンドウに曲やフォルダーをドロップすると追加できます</translation>
    </message>
    <message>
        <source>&amp;Add songs…</source>
        <translation>曲を追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Put more songs at the end of the queue</source>
        <translation>キューの末尾に曲を追加します</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>クリア(&amp;L)</translation>
    </message>
    <message>
        <source>Stop, and empty the queue. No file is deleted</source>
        <translation>中止してキューを空にします。ファイルは削除しません</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Hide the queue. Its work goes on</source>
        <translation>キューを隠します。処理は続きます</translation>
    </message>
    <message>
        <source>&amp;Job:</source>
        <translation>作業(&amp;J):</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>形式(&amp;F):</translation>
    </message>
    <message>
        <source>Folder:</source>
        <translation>フォルダー:</translation>
    </message>
    <message>
        <source>Add songs</source>
        <translation>曲を追加</translation>
    </message>
    <message>
        <source>Stop separating the songs in the queue?</source>
        <translation>キューの曲の分離を中止しますか？</translation>
    </message>
    <message>
        <source>The files of those that are done are kept.</source>
        <translation>完了した曲のファイルは残ります。</translation>
    </message>
    <message>
        <source>Add a f&amp;older…</source>
        <translation>フォルダーを追加(&amp;O)…</translation>
    </message>
    <message>
        <source>Add all songs in a folder and its subfolders</source>
        <translation>フォルダーとサブフォルダーの曲をすべて追加します</translation>
    </message>
    <message>
        <source>Done: %L1 of %L2. Failed: %L3.</source>
        <translation>完了: %L1 / %L2、失敗: %L3</translation>
    </message>
</context>
<context>
    <name>unbraid::RecentFiles</name>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>一覧を消去(&amp;C)</translation>
    </message>
</context>
<context>
    <name>unbraid::RecordingBar</name>
    <message>
        <source>Recording</source>
        <translation>録音</translation>
    </message>
    <message>
        <source>Ready in %1</source>
        <translation>開始まで %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Stop, and keep what was recorded (Space)</source>
        <translation>停止して録音を残す (スペース)</translation>
    </message>
    <message>
        <source>Sing or hum the part of “%1”. Headphones work best.</source>
        <translation>「%1」のパートを歌うかハミングしてください。ヘッドホンがおすすめです。</translation>
    </message>
    <message>
        <source>Sing or hum the part that you want. Headphones work best.</source>
        <translation>取り出したいパートを歌うかハミングしてください。ヘッドホンがおすすめです。</translation>
    </message>
    <message>
        <source>Play a few seconds that sound like “%1”.</source>
        <translation>「%1」に似た音を数秒間鳴らしてください。</translation>
    </message>
    <message>
        <source>Play a few seconds of the kind of sound that you want.</source>
        <translation>取り出したい種類の音を数秒間鳴らしてください。</translation>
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
        <translation>保存中…</translation>
    </message>
</context>
<context>
    <name>unbraid::SelectionCommands</name>
    <message>
        <source>Select &amp;all</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>Select the whole song</source>
        <translation>曲全体を選択</translation>
    </message>
    <message>
        <source>Select &amp;nothing</source>
        <translation>選択を解除(&amp;N)</translation>
    </message>
    <message>
        <source>Drop the selection, or the stroke that is being drawn</source>
        <translation>選択範囲、または描画中のストロークを取り消す</translation>
    </message>
    <message>
        <source>Select fro&amp;m the playhead</source>
        <translation>再生位置から選択(&amp;M)</translation>
    </message>
    <message>
        <source>Begin the selection at the playhead</source>
        <translation>再生位置を選択範囲の始点にする</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Select t&amp;o the playhead</source>
        <translation>再生位置まで選択(&amp;O)</translation>
    </message>
    <message>
        <source>End the selection at the playhead</source>
        <translation>再生位置を選択範囲の終点にする</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Play the sele&amp;ction</source>
        <translation>選択範囲を再生(&amp;C)</translation>
    </message>
    <message>
        <source>Hear only the selected time and frequencies</source>
        <translation>選択した時間と周波数だけを聴く</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>少し戻る(&amp;B)</translation>
    </message>
    <message>
        <source>Move the playhead a little earlier</source>
        <translation>再生位置を少し前に戻す</translation>
    </message>
    <message>
        <source>,</source>
        <translation>,</translation>
    </message>
    <message>
        <source>Step &amp;forward</source>
        <translation>少し進む(&amp;F)</translation>
    </message>
    <message>
        <source>Move the playhead a little later</source>
        <translation>再生位置を少し先に進める</translation>
    </message>
    <message>
        <source>.</source>
        <translation>.</translation>
    </message>
    <message>
        <source>&amp;Smaller brush</source>
        <translation>ブラシを小さく(&amp;S)</translation>
    </message>
    <message>
        <source>Narrow the brush and the eraser</source>
        <translation>ブラシと消しゴムを細くする</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>&amp;Larger brush</source>
        <translation>ブラシを大きく(&amp;L)</translation>
    </message>
    <message>
        <source>Widen the brush and the eraser</source>
        <translation>ブラシと消しゴムを太くする</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>&amp;Next doubtful stretch</source>
        <translation>次の不確かな区間(&amp;N)</translation>
    </message>
    <message>
        <source>Go to where a hint for the current stem would pay most</source>
        <translation>現在のステムでヒントが最も効く場所へ移動します</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>No stretch is more doubtful than the others.</source>
        <translation>ほかより不確かな区間はありません。</translation>
    </message>
    <message>
        <source>“%1” is hard to tell from the rest until %2. Listen, and give a hint if it is wrong.</source>
        <translation>「%1」は %2 までほかの音と区別しにくくなっています。聴いてみて、違っていればヒントを与えてください。</translation>
    </message>
</context>
<context>
    <name>unbraid::SeparatePanel</name>
    <message>
        <source>One click, then correct it</source>
        <translation>ワンクリックで分離して修正</translation>
    </message>
    <message>
        <source>Sing along</source>
        <translation>一緒に歌う</translation>
    </message>
    <message>
        <source>Use an example</source>
        <translation>音の例を使う</translation>
    </message>
    <message>
        <source>Show how it sounds alone</source>
        <translation>単独の音を聴かせる</translation>
    </message>
    <message>
        <source>Paint it</source>
        <translation>塗る</translation>
    </message>
    <message>
        <source>Start from stems</source>
        <translation>既存のステムから始める</translation>
    </message>
    <message>
        <source>Refine another tool’s result</source>
        <translation>他のツールの結果を改善</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>詳細設定</translation>
    </message>
    <message>
        <source>Choose the method and its settings</source>
        <translation>手法とその設定を選ぶ</translation>
    </message>
    <message>
        <source>Hints so far</source>
        <translation>これまでのヒント</translation>
    </message>
    <message>
        <source>Remove hint</source>
        <translation>ヒントを削除</translation>
    </message>
    <message>
        <source>Take this hint back</source>
        <translation>このヒントを取り消す</translation>
    </message>
    <message>
        <source>Or tell it more about “%1”:</source>
        <translation>または「%1」のヒントを追加:</translation>
    </message>
    <message>
        <source>Or point at another part of “%1”:</source>
        <translation>または「%1」の中の別のパートを指定:</translation>
    </message>
    <message>
        <source>Or point at another part:</source>
        <translation>または別のパートを指定:</translation>
    </message>
    <message>
        <source>Hum, play or load the notes</source>
        <translation>ハミング、演奏、楽譜で指定</translation>
    </message>
    <message>
        <source>Vocals, drums and bass</source>
        <translation>ボーカル、ドラム、ベース</translation>
    </message>
    <message>
        <source>Karaoke: remove the vocals</source>
        <translation>カラオケ: ボーカルを消す</translation>
    </message>
    <message>
        <source>Hear it with one click</source>
        <translation>ワンクリックで聴けます</translation>
    </message>
    <message>
        <source>Save the karaoke</source>
        <translation>カラオケを保存</translation>
    </message>
    <message>
        <source>Pull out another part</source>
        <translation>ほかのパートを取り出す</translation>
    </message>
    <message>
        <source>Draw on the picture</source>
        <translation>画像の上に描きます</translation>
    </message>
    <message>
        <source>Point at the part you want:</source>
        <translation>欲しいパートを示してください:</translation>
    </message>
    <message>
        <source>Just as you hear it</source>
        <translation>聴こえているとおりに</translation>
    </message>
    <message>
        <source>Hum it, paint it, or load a MIDI score</source>
        <translation>ハミング、ペイント、または MIDI の楽譜で</translation>
    </message>
</context>
<context>
    <name>unbraid::ShortcutSheet</name>
    <message>
        <source>Keys and mouse</source>
        <translation>キーとマウス</translation>
    </message>
    <message>
        <source>On the plots</source>
        <translation>グラフ上の操作</translation>
    </message>
    <message>
        <source>Zoom time</source>
        <translation>時間をズーム</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>ホイール</translation>
    </message>
    <message>
        <source>Zoom frequency</source>
        <translation>周波数をズーム</translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation>Alt+ホイール</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>スクロール</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Shift+ホイール</translation>
    </message>
    <message>
        <source>Pan with any tool</source>
        <translation>どのツールでも表示を移動</translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation>中ボタンでドラッグ</translation>
    </message>
    <message>
        <source>Select a stretch of time</source>
        <translation>時間の区間を選択</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+ドラッグ</translation>
    </message>
    <message>
        <source>Pick the stem to paint with</source>
        <translation>ペイントするステムを選ぶ</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 から 9</translation>
    </message>
</context>
<context>
    <name>unbraid::SongQueue</name>
    <message>
        <source>karaoke</source>
        <translation>カラオケ</translation>
    </message>
    <message>
        <source>Its files were there already.</source>
        <translation>ファイルはすでにありました。</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s).</source>
        <translation>
            <numerusform>%n 個のファイルを書き出しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Separating… %1</source>
        <translation>分離中… %1</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>中止しました。</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>曲</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
</context>
<context>
    <name>unbraid::SoundActions</name>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>Play or stop</source>
        <translation>再生または停止</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>ループ(&amp;L)</translation>
    </message>
    <message>
        <source>Repeat the selection, or the whole song</source>
        <translation>選択範囲または曲全体を繰り返す</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Sing along</source>
        <translation>一緒に歌う(&amp;S)</translation>
    </message>
    <message>
        <source>Sing or play with the song, and that part becomes a stem</source>
        <translation>曲に合わせて歌うか演奏すると、そのパートがステムになります</translation>
    </message>
    <message>
        <source>Record an &amp;example</source>
        <translation>音の例を録音(&amp;E)</translation>
    </message>
    <message>
        <source>Record a kind of sound by itself, to find it in the song</source>
        <translation>曲の中から探したい音を単独で録音する</translation>
    </message>
    <message>
        <source>Shift+R</source>
        <translation>Shift+R</translation>
    </message>
    <message>
        <source>Go to the s&amp;tart</source>
        <translation>先頭へ移動(&amp;T)</translation>
    </message>
    <message>
        <source>Go to the start of the song</source>
        <translation>曲の先頭へ移動する</translation>
    </message>
    <message>
        <source>Sound &amp;devices…</source>
        <translation>サウンドデバイス(&amp;D)…</translation>
    </message>
    <message>
        <source>Choose the speakers and test the microphone</source>
        <translation>スピーカーを選び、マイクをテストする</translation>
    </message>
</context>
<context>
    <name>unbraid::SpectraView</name>
    <message>
        <source>Spectra (W)</source>
        <translation>スペクトル (W)</translation>
    </message>
    <message>
        <source>What each component sounds like. Drag a brush across some to give them to the current stem.</source>
        <translation>各成分の音色。ブラシで横になぞると、現在のステムに割り当てます。</translation>
    </message>
</context>
<context>
    <name>unbraid::SpectrogramView</name>
    <message>
        <source>Spectrogram</source>
        <translation>スペクトログラム</translation>
    </message>
    <message>
        <source>The song, with time from left to right and pitch from bottom to top</source>
        <translation>曲の表示。左から右へ時間、下から上へピッチを表します</translation>
    </message>
    <message>
        <source>Drawing the song…</source>
        <translation>曲を描画中…</translation>
    </message>
</context>
<context>
    <name>unbraid::StartCommands</name>
    <message>
        <source>Start from s&amp;tems…</source>
        <translation>既存のステムから始める(&amp;T)…</translation>
    </message>
    <message>
        <source>Correct or split the stems that another separator made</source>
        <translation>他の分離ソフトで作ったステムを修正または分割する</translation>
    </message>
    <message>
        <source>Choose this song’s stems</source>
        <translation>この曲のステムを選択</translation>
    </message>
    <message>
        <source>Start from a f&amp;older of stems…</source>
        <translation>ステムのフォルダーから始める(&amp;O)…</translation>
    </message>
    <message>
        <source>Use a folder that Demucs, Ultimate Vocal Remover or Spleeter wrote</source>
        <translation>Demucs、Ultimate Vocal Remover、Spleeter が書き出したフォルダーを使います</translation>
    </message>
    <message>
        <source>Choose the folder of this song’s stems</source>
        <translation>この曲のステムのフォルダーを選ぶ</translation>
    </message>
    <message>
        <source>Separate with %1</source>
        <translation>%1 で分離</translation>
    </message>
    <message>
        <source>Run this larger and slower separator, and go on from its stems</source>
        <translation>この大規模で時間のかかる分離プログラムを実行し、そのステムから続けます</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>開いています…</translation>
    </message>
    <message>
        <source>%1 is separating…</source>
        <translation>%1 で分離中…</translation>
    </message>
    <message>
        <source>Start from stems</source>
        <translation>既存のステムから始める</translation>
    </message>
</context>
<context>
    <name>unbraid::StatusLine</name>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>How much of the work is done</source>
        <translation>処理がどこまで進んだか</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Stop this work, and keep what there was before it</source>
        <translation>この処理を中止して、前の状態を残す</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>分離</translation>
    </message>
    <message>
        <source>Bring the stems up to date with your hints</source>
        <translation>ヒントに合わせてステムを更新する</translation>
    </message>
    <message>
        <source>The stems are not up to date.</source>
        <translation>ステムが最新ではありません。</translation>
    </message>
</context>
<context>
    <name>unbraid::StemCommands</name>
    <message>
        <source>&amp;Add stem</source>
        <translation>ステムを追加(&amp;A)</translation>
    </message>
    <message>
        <source>Make another stem beside the current one</source>
        <translation>現在のステムの隣にステムを作る</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Add stem</source>
        <translation>ステムを追加</translation>
    </message>
    <message>
        <source>S&amp;plit again</source>
        <translation>さらに分割(&amp;P)</translation>
    </message>
    <message>
        <source>Divide the current stem further</source>
        <translation>現在のステムをさらに分ける</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>Split again</source>
        <translation>さらに分割</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>名前を変更(&amp;R)</translation>
    </message>
    <message>
        <source>Give the current stem another name</source>
        <translation>現在のステムの名前を変える</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>C&amp;olour…</source>
        <translation>色(&amp;O)…</translation>
    </message>
    <message>
        <source>Give the current stem another colour</source>
        <translation>現在のステムの色を変える</translation>
    </message>
    <message>
        <source>Merge stems</source>
        <translation>ステムを結合</translation>
    </message>
    <message>
        <source>Merge &amp;into</source>
        <translation>結合先(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>Give the current stem’s sound back to the rest. Deleting a rest undoes its split</source>
        <translation>現在のステムの音を「残り」に戻します。「残り」を削除すると、その分割が取り消されます</translation>
    </message>
    <message>
        <source>Ctrl+Del</source>
        <translation>Ctrl+Del</translation>
    </message>
    <message>
        <source>Delete stem</source>
        <translation>ステムを削除</translation>
    </message>
    <message>
        <source>Silence the current stem</source>
        <translation>現在のステムを消音する</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>ミュート</translation>
    </message>
    <message>
        <source>Hear the current stem alone</source>
        <translation>現在のステムだけを聴く</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>ソロ</translation>
    </message>
    <message>
        <source>Hear the &amp;original</source>
        <translation>原曲を聴く(&amp;O)</translation>
    </message>
    <message>
        <source>Switch between your mix and the song as it came</source>
        <translation>自分のミックスと原曲を切り替える</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>&amp;Current stem</source>
        <translation>現在のステム(&amp;C)</translation>
    </message>
    <message>
        <source>Make this the stem that paint and other hints go to</source>
        <translation>このステムをペイントなどのヒントの対象にする</translation>
    </message>
    <message>
        <source>Colour of the stem</source>
        <translation>ステムの色</translation>
    </message>
    <message>
        <source>Change colour</source>
        <translation>色を変更</translation>
    </message>
    <message>
        <source>Hear the song &amp;without it</source>
        <translation>これを除いて聴く(&amp;W)</translation>
    </message>
    <message>
        <source>Hear it a&amp;lone</source>
        <translation>これだけ聴く(&amp;L)</translation>
    </message>
</context>
<context>
    <name>unbraid::StemStrip</name>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Change this stem’s colour</source>
        <translation>このステムの色を変える</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>The stem’s name, which its exported file gets too</source>
        <translation>ステムの名前。書き出すファイルにも使われます</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>How loud this stem is in your mix. Double-click to reset</source>
        <translation>ミックスでのこのステムの音量。ダブルクリックでリセット</translation>
    </message>
    <message>
        <source>Cleaner or fuller</source>
        <translation>クリーンさと豊かさ</translation>
    </message>
    <message>
        <source>Cleaner lets less of the others through; fuller loses less of this stem. Double-click to reset</source>
        <translation>クリーン側は他の音の混入が減り、豊か側はこのステムの欠けが減ります。ダブルクリックでリセット</translation>
    </message>
    <message>
        <source>Double-click to rename. Drag into another program to take the stem there</source>
        <translation>ダブルクリックで名前を変更。他のプログラムにドラッグするとステムを渡せます</translation>
    </message>
    <message>
        <source>%L1 dB</source>
        <translation>%L1 dB</translation>
    </message>
    <message>
        <source>Cleaner</source>
        <translation>クリーン</translation>
    </message>
    <message>
        <source>Fuller</source>
        <translation>豊か</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前を変更</translation>
    </message>
    <message>
        <source>off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>除く</translation>
    </message>
    <message>
        <source>Hear the song without it</source>
        <translation>これを除いて聴く</translation>
    </message>
    <message>
        <source>Hear the song without this stem (M)</source>
        <translation>このステムを除いて曲を聴きます (M)</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>単独</translation>
    </message>
    <message>
        <source>Hear it alone</source>
        <translation>これだけ聴く</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>パン</translation>
    </message>
    <message>
        <source>Move this stem to the left or the right. Double-click to reset</source>
        <translation>このステムを左右に動かします。ダブルクリックで戻します</translation>
    </message>
    <message>
        <source>Hear this stem alone (S). Shift+click adds it to others</source>
        <translation>このステムだけを聴きます (S)。Shift+クリックでほかのステムに加えます</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
</context>
<context>
    <name>unbraid::StemWave</name>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
</context>
<context>
    <name>unbraid::StemsPanel</name>
    <message>
        <source>Stems</source>
        <translation>ステム</translation>
    </message>
    <message>
        <source>Paint and other hints go to the selected stem</source>
        <translation>ペイントなどのヒントは選択中のステムに付きます</translation>
    </message>
    <message>
        <source>Merge the current stem into another</source>
        <translation>現在のステムを別のステムに結合する</translation>
    </message>
</context>
<context>
    <name>unbraid::Studio</name>
    <message>
        <source>The recording is not safe from a crash until you save: %1.</source>
        <translation>保存するまで、この録音はクラッシュから保護されません: %1。</translation>
    </message>
    <message>
        <source>Sing along</source>
        <translation>一緒に歌う</translation>
    </message>
    <message>
        <source>Record an example</source>
        <translation>音の例を録音</translation>
    </message>
    <message>
        <source>%1 What was recorded until then has been kept.</source>
        <translation>%1 それまでの録音は残してあります。</translation>
    </message>
</context>
<context>
    <name>unbraid::TakeDetails</name>
    <message>
        <source>Its rhythm was followed, because its notes were not found in the song.</source>
        <translation>音程が曲の中に見つからなかったため、リズムを追跡しました。</translation>
    </message>
    <message>
        <source>Its notes were found in the song.</source>
        <translation>音程が曲の中に見つかりました。</translation>
    </message>
    <message>
        <source>It was %1 ms late, which is allowed for.</source>
        <translation>%1 ms の遅れは補正済みです。</translation>
    </message>
    <message>
        <source>It was %1 ms early, which is allowed for.</source>
        <translation>%1 ms の先行は補正済みです。</translation>
    </message>
    <message numerus="yes">
        <source>The song is %n semitone(s) higher.</source>
        <translation>
            <numerusform>曲のほうが %n 半音高いです。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The song is %n semitone(s) lower.</source>
        <translation>
            <numerusform>曲のほうが %n 半音低いです。</numerusform>
        </translation>
    </message>
    <message>
        <source>Stem</source>
        <translation>ステム</translation>
    </message>
    <message>
        <source>The stem that this recording points at</source>
        <translation>この録音が指し示すステム</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Where in the song it begins. A fraction of a second is put right for you.</source>
        <translation>曲の中での開始位置。わずかなずれは自動で補正されます。</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>試聴</translation>
    </message>
    <message>
        <source>Play it. A take is played over the song, turned down.</source>
        <translation>再生します。テイクは音量を下げた曲に重ねて再生されます。</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>書き出す…</translation>
    </message>
    <message>
        <source>Save this recording as a WAV file</source>
        <translation>この録音を WAV ファイルとして保存</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Remove this recording. Undo brings it back.</source>
        <translation>この録音を削除します。「元に戻す」で復元できます。</translation>
    </message>
    <message>
        <source>Stem:</source>
        <translation>ステム:</translation>
    </message>
    <message>
        <source>Start:</source>
        <translation>開始:</translation>
    </message>
    <message>
        <source>Delete a recording</source>
        <translation>録音を削除</translation>
    </message>
    <message>
        <source>A new stem</source>
        <translation>新しいステム</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>「%1」を書き出しました。</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>書き出し中…</translation>
    </message>
    <message>
        <source>Nudge a take</source>
        <translation>テイクをずらす</translation>
    </message>
    <message>
        <source>Give a recording to another stem</source>
        <translation>録音を別のステムに割り当て</translation>
    </message>
    <message>
        <source>Export a recording</source>
        <translation>録音を書き出す</translation>
    </message>
    <message>
        <source>WAV files (*.wav)</source>
        <translation>WAV ファイル (*.wav)</translation>
    </message>
    <message>
        <source>It does not seem to match the song, so it is left out. Check its start, or sing it again.</source>
        <translation>曲と合っていないようなので、使っていません。開始位置を確認するか、歌い直してください。</translation>
    </message>
    <message>
        <source>Its chords were found in the song.</source>
        <translation>和音が曲の中に見つかりました。</translation>
    </message>
    <message>
        <source>It was paused, which is allowed for.</source>
        <translation>一時停止がありましたが、考慮済みです。</translation>
    </message>
    <message>
        <source>Or at:</source>
        <translation>ほかの候補:</translation>
    </message>
    <message>
        <source>It fits here too. Click to move it.</source>
        <translation>ここにも合います。クリックで移動します。</translation>
    </message>
    <message>
        <source>Move a take</source>
        <translation>テイクを移動</translation>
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
        <translation>長さ %1</translation>
    </message>
    <message>
        <source>Rename a recording</source>
        <translation>録音の名前を変更</translation>
    </message>
</context>
<context>
    <name>unbraid::TakesPanel</name>
    <message>
        <source>No takes yet. Press R and sing along with the part that you want. One chorus is enough to start with.</source>
        <translation>テイクはまだありません。R キーを押して、取り出したいパートを一緒に歌ってください。まずはサビ 1 回で十分です。</translation>
    </message>
    <message>
        <source>Takes and examples</source>
        <translation>テイクと音の例</translation>
    </message>
    <message>
        <source>Double-click a name to change it. Where takes overlap, the lower one counts.</source>
        <translation>ダブルクリックで名前を変更できます。テイクが重なる部分では、下のものが使われます。</translation>
    </message>
</context>
<context>
    <name>unbraid::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>Playhead</source>
        <translation>再生位置</translation>
    </message>
    <message>
        <source>Where the playhead is</source>
        <translation>現在の再生位置</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速さ</translation>
    </message>
    <message>
        <source>Play slower or faster, at the same pitch</source>
        <translation>音の高さを保ったまま速さを変えます</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>移調</translation>
    </message>
    <message>
        <source>Play higher or lower, at the same speed</source>
        <translation>速さを保ったまま高さを変えます</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>キー %1</translation>
    </message>
</context>
<context>
    <name>unbraid::ViewCommands</name>
    <message>
        <source>&amp;Zoom and scroll</source>
        <translation>ズームとスクロール(&amp;Z)</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>表示内容(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Display</source>
        <translation>表示設定(&amp;D)</translation>
    </message>
    <message>
        <source>Dragging with the middle button does this too</source>
        <translation>中ボタンのドラッグでも行えます</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>ズームイン(&amp;I)</translation>
    </message>
    <message>
        <source>Show less time. The wheel does this at the pointer</source>
        <translation>表示する時間を狭めます。ホイールならポインターの位置で行えます</translation>
    </message>
    <message>
        <source>+</source>
        <translation>+</translation>
    </message>
    <message>
        <source>Show the &amp;whole song</source>
        <translation>曲全体を表示(&amp;W)</translation>
    </message>
    <message>
        <source>Zoom all the way out</source>
        <translation>最大までズームアウト</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>Zoom to the &amp;selection</source>
        <translation>選択範囲にズーム(&amp;S)</translation>
    </message>
    <message>
        <source>Fill the view with the selection</source>
        <translation>選択範囲を画面いっぱいに表示</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>ズームアウト(&amp;O)</translation>
    </message>
    <message>
        <source>Show more time. The wheel does this at the pointer</source>
        <translation>表示する時間を広げます。ホイールならポインターの位置で行えます</translation>
    </message>
    <message>
        <source>-</source>
        <translation>-</translation>
    </message>
    <message>
        <source>Zoom in on &amp;frequency</source>
        <translation>周波数をズームイン(&amp;F)</translation>
    </message>
    <message>
        <source>Show fewer frequencies. Alt and the wheel do this too</source>
        <translation>表示する周波数を狭めます。Alt+ホイールでも行えます</translation>
    </message>
    <message>
        <source>Alt++</source>
        <translation>Alt++</translation>
    </message>
    <message>
        <source>Zoom out of fre&amp;quency</source>
        <translation>周波数をズームアウト(&amp;Q)</translation>
    </message>
    <message>
        <source>Show more frequencies. Alt and the wheel do this too</source>
        <translation>表示する周波数を広げます。Alt+ホイールでも行えます</translation>
    </message>
    <message>
        <source>Alt+-</source>
        <translation>Alt+-</translation>
    </message>
    <message>
        <source>Scroll &amp;left</source>
        <translation>左へスクロール(&amp;L)</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Scroll &amp;right</source>
        <translation>右へスクロール(&amp;R)</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>Scroll &amp;up</source>
        <translation>上へスクロール(&amp;U)</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Scroll &amp;down</source>
        <translation>下へスクロール(&amp;D)</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>&amp;All stems</source>
        <translation>すべてのステム(&amp;A)</translation>
    </message>
    <message>
        <source>The song, tinted by each stem’s share of it</source>
        <translation>各ステムの割合で色分けした曲</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>&amp;Current stem</source>
        <translation>現在のステム(&amp;C)</translation>
    </message>
    <message>
        <source>Only what the current stem has</source>
        <translation>現在のステムの音だけ</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>&amp;Plain song</source>
        <translation>曲のみ(&amp;P)</translation>
    </message>
    <message>
        <source>The song with no tint</source>
        <translation>色分けなしの曲</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>モデル(&amp;M)</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>&amp;What the model misses</source>
        <translation>モデルの残差(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>&amp;Logarithmic frequency</source>
        <translation>対数周波数(&amp;L)</translation>
    </message>
    <message>
        <source>Give every octave the same height</source>
        <translation>どのオクターブも同じ高さで表示</translation>
    </message>
    <message>
        <source>&amp;Paint and pitch lines</source>
        <translation>ペイントとピッチの線(&amp;P)</translation>
    </message>
    <message>
        <source>Lay your strokes and the pitch that was followed over the song</source>
        <translation>ストロークと追跡したピッチを曲に重ねて表示</translation>
    </message>
    <message>
        <source>Sharp in &amp;time</source>
        <translation>時間を鮮明に(&amp;T)</translation>
    </message>
    <message>
        <source>Frames of 23 ms, for drums and consonants</source>
        <translation>23 ms のフレーム。ドラムや子音向け</translation>
    </message>
    <message>
        <source>&amp;Balanced</source>
        <translation>バランス(&amp;B)</translation>
    </message>
    <message>
        <source>Frames of 93 ms, for most music</source>
        <translation>93 ms のフレーム。ほとんどの音楽向け</translation>
    </message>
    <message>
        <source>Sharp in p&amp;itch</source>
        <translation>ピッチを鮮明に(&amp;I)</translation>
    </message>
    <message>
        <source>Frames of 372 ms, for bass and chords</source>
        <translation>372 ms のフレーム。ベースや和音向け</translation>
    </message>
    <message>
        <source>B&amp;righter</source>
        <translation>明るく(&amp;R)</translation>
    </message>
    <message>
        <source>Show quieter sound</source>
        <translation>より小さい音も表示</translation>
    </message>
    <message>
        <source>Ctrl+Up</source>
        <translation>Ctrl+Up</translation>
    </message>
    <message>
        <source>&amp;Darker</source>
        <translation>暗く(&amp;D)</translation>
    </message>
    <message>
        <source>Show only louder sound</source>
        <translation>大きい音だけを表示</translation>
    </message>
    <message>
        <source>Ctrl+Down</source>
        <translation>Ctrl+Down</translation>
    </message>
    <message>
        <source>&amp;More contrast</source>
        <translation>コントラストを上げる(&amp;M)</translation>
    </message>
    <message>
        <source>Spread the colours over fewer decibels</source>
        <translation>色を割り当てるデシベルの幅を狭める</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Up</source>
        <translation>Ctrl+Shift+Up</translation>
    </message>
    <message>
        <source>L&amp;ess contrast</source>
        <translation>コントラストを下げる(&amp;E)</translation>
    </message>
    <message>
        <source>Spread the colours over more decibels</source>
        <translation>色を割り当てるデシベルの幅を広げる</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Down</source>
        <translation>Ctrl+Shift+Down</translation>
    </message>
    <message>
        <source>Zoom to the stem’s &amp;notes</source>
        <translation>ステムの音域にズーム(&amp;N)</translation>
    </message>
    <message>
        <source>Fill the height of the view with the range of the current stem</source>
        <translation>現在のステムの音域をビューの高さいっぱいに表示します</translation>
    </message>
    <message>
        <source>Shift+Z</source>
        <translation>Shift+Z</translation>
    </message>
    <message>
        <source>The sound as the separation has rebuilt it</source>
        <translation>分離によって再構成された音</translation>
    </message>
    <message>
        <source>The sound that the separation could not rebuild</source>
        <translation>分離で再構成できなかった音</translation>
    </message>
</context>
<context>
    <name>unbraid::WelcomePage</name>
    <message>
        <source>Pull any part out of a song: sing along with it, play an example, or paint over it.</source>
        <translation>一緒に歌う、音の例を聴かせる、上から塗る。曲からどんなパートでも取り出せます。</translation>
    </message>
    <message>
        <source>Open a song</source>
        <translation>曲を開く</translation>
    </message>
    <message>
        <source>Or drop one on this window. Videos work too.</source>
        <translation>ここにドロップしても開けます。動画も使えます。</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>デモを開く</translation>
    </message>
    <message>
        <source>See a voice pulled out of a band by humming.</source>
        <translation>ハミングでバンドから歌声を取り出す例です。</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使ったファイル</translation>
    </message>
</context>
</TS>
