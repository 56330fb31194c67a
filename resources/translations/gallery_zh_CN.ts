<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Translation</name>
    <message>
        <source>What you type here stays</source>
        <translation>在这里输入的内容会保留</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>信件</translation>
    </message>
    <message numerus="yes">
        <source>You have %Ln new letter(s).</source>
        <translation>
            <numerusform>你有 %Ln 封新信件。</numerusform>
        </translation>
    </message>
</context>
</TS>
