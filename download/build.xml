<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes target/tieline-VERSION-SYSTEM-PROCESSOR.tar.gz, or .zip on Windows, from the JDK that runs Maven. -->
<project name="download" default="download" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property environment="env"/>
  <property name="most.bytes" value="100000000"/>

  <!-- What the program and its libraries call. -->
  <property name="called" value="java.logging,java.naming,java.net.http,java.sql,java.xml,jdk.httpserver,jdk.management,jdk.unsupported"/>
  <!-- What Java looks up as it runs: encodings, elliptic curves for TLS, and ways to write numbers and dates. -->
  <property name="looked.up" value="jdk.charsets,jdk.crypto.ec,jdk.localedata"/>

  <condition property="windows"><os family="windows"/></condition>
  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
  <condition property="processor" value="x64"><matches string="${os.arch}" pattern="amd64|x86_64"/></condition>
  <condition property="processor" value="arm64" else="${os.arch}"><os arch="aarch64"/></condition>
  <condition property="format" value="zip" else="tar.gz"><isset property="windows"/></condition>

  <property name="name" value="tieline-${project.version}"/>
  <property name="root" location=".."/>
  <property name="unpacked" location="target/${name}"/>
  <property name="runtime" location="${unpacked}/runtime"/>
  <property name="archive" location="target/${name}-${system}-${processor}.${format}"/>

  <available property="linkable" file="${java.home}/jmods/java.base.jmod"/>

  <target name="download" depends="clear,explain-skip,link,update-c-runtime,gather,pack"/>

  <target name="clear">
    <delete dir="${unpacked}"/>
    <delete file="${archive}"/>
  </target>

  <target name="explain-skip" unless="linkable">
    <property name="cause" value="The JDK in ${java.home} has no jmods folder, from which jlink makes a runtime. Install its jmods package, or set JAVA_HOME to a JDK that has one."/>
    <fail if="env.CI" message="${cause}"/>
    <echo level="warning" message="THE DOWNLOAD WAS NOT BUILT. ${cause}"/>
  </target>

  <target name="link" if="linkable">
    <!-- The runtime is not compressed: the archive is, and Java then starts sooner. -->
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="-J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1"/>
      <arg line="--add-modules ${called},${looked.up} --include-locales en,es,pt"/>
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages --output"/>
      <arg file="${runtime}"/>
    </exec>
    <!-- The class-data archive of Java's own classes, which jlink leaves out, and which the start script's builds on. -->
    <exec executable="${runtime}/bin/java" failonerror="true">
      <arg line="-Xshare:dump -Xlog:disable"/>
    </exec>
  </target>

  <!--
    On Windows, HiGHS gets the C++ runtime that lies beside java.exe. It is built with Visual C++ 14.44, whose locks crash
    on a runtime before 14.40, as some JDKs have. -Dvc.runtime names a folder with a newer one, from Visual Studio.
  -->
  <target name="update-c-runtime" if="vc.runtime">
    <copy todir="${runtime}/bin" overwrite="true" force="true">
      <filelist dir="${vc.runtime}" files="msvcp140.dll,vcruntime140.dll,vcruntime140_1.dll"/>
    </copy>
  </target>

  <target name="gather" if="linkable">
    <copy todir="${unpacked}">
      <fileset dir="${root}" includes="README.md,CONTRIBUTING.md,LICENSE,NOTICE,docs/**,examples/**"/>
      <fileset dir="src/all"/>
      <fileset dir="src/${system}"/>
    </copy>
    <copy todir="${unpacked}/lib" file="${root}/cli/target/tieline.jar"/>
    <copy todir="${unpacked}/bin" file="${root}/cli/src/dist/tieline" unless:set="windows"/>
    <copy todir="${unpacked}/bin" file="${root}/cli/src/dist/tieline.cmd" if:set="windows"/>
  </target>

  <target name="pack" if="linkable">
    <property name="programs" value="open-tieline.*,bin/*,runtime/bin/*,runtime/lib/jspawnhelper,runtime/lib/jexec"/>
    <zip destfile="${archive}" encoding="UTF-8" if:set="windows">
      <zipfileset dir="${unpacked}" prefix="${name}"/>
    </zip>
    <tar destfile="${archive}" compression="gzip" longfile="posix" encoding="UTF-8" unless:set="windows">
      <tarfileset dir="${unpacked}" prefix="${name}" includes="${programs}" filemode="755"/>
      <tarfileset dir="${unpacked}" prefix="${name}" excludes="${programs}"/>
    </tar>
    <length property="bytes" file="${archive}"/>
    <fail message="${archive} has ${bytes} bytes, and must stay under ${most.bytes}.">
      <condition><length file="${archive}" when="ge" length="${most.bytes}"/></condition>
    </fail>
    <echo level="info" message="${archive} has ${bytes} bytes."/>
  </target>
</project>
