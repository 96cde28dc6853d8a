<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.unbraid.Unbraid</id>
  <name>Unbraid</name>
  <summary>Pull out of a song whatever you can point at</summary>
  <summary xml:lang="de">Aus einem Lied herausholen, worauf Sie zeigen</summary>
  <summary xml:lang="es">Extraiga de una canción todo lo que pueda señalar</summary>
  <summary xml:lang="ja">曲の中から指し示したパートを取り出します</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Unbraid divides a song into stems that add up to it. Sing along with a part, play an example of it or paint it on
      the spectrogram, then listen, correct and export.
    </p>
    <ul>
      <li>Make a karaoke track, or take the drums out to play them</li>
      <li>Lift one instrument out of an ensemble</li>
      <li>Refine the stems of another separator</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.unbraid.Unbraid.desktop</launchable>
  <provides>
    <binary>unbraid</binary>
    <binary>unbraid-cli</binary>
    <mediatype>application/x-unbraid</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
