<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-unbraid">
    <comment>Unbraid project</comment>
    <comment xml:lang="de">Unbraid-Projekt</comment>
    <comment xml:lang="es">proyecto de Unbraid</comment>
    <comment xml:lang="ja">Unbraid プロジェクト</comment>
    <sub-class-of type="application/zip"/>
    <icon name="org.unbraid.Unbraid"/>
    <glob pattern="*.unbraid"/>
  </mime-type>
</mime-info>
