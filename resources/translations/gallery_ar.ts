<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar">
<context>
    <name>Translation</name>
    <message>
        <source>What you type here stays</source>
        <translation>ما تكتبه هنا يبقى</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>الرسائل</translation>
    </message>
    <message numerus="yes">
        <source>You have %Ln new letter(s).</source>
        <translation>
            <numerusform>ليس لديك رسائل جديدة.</numerusform>
            <numerusform>لديك رسالة جديدة واحدة.</numerusform>
            <numerusform>لديك رسالتان جديدتان.</numerusform>
            <numerusform>لديك %Ln رسائل جديدة.</numerusform>
            <numerusform>لديك %Ln رسالة جديدة.</numerusform>
            <numerusform>لديك %Ln رسالة جديدة.</numerusform>
        </translation>
    </message>
</context>
</TS>
