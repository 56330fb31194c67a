<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Translation</name>
    <message numerus="yes">
        <source>You have %Ln new letter(s).</source>
        <translation>
            <numerusform>You have %Ln new letter.</numerusform>
            <numerusform>You have %Ln new letters.</numerusform>
        </translation>
    </message>
</context>
</TS>
