<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lotwright">
    <comment>Lotwright plant</comment>
    <comment xml:lang="pt_BR">Fábrica do Lotwright</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="lotwright"/>
    <glob pattern="*.lotwright"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="LotW"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
