; Installs Lotwright for one user, with no administrator's rights. The names in ${} come from __init__.py.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include LogicLib.nsh
!include MUI2.nsh

!define CLASSES "Software\Classes"
!define FILE_TYPE "Lotwright.Plant"
!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\Lotwright"
!define HOME "$LOCALAPPDATA\Lotwright"  ; As in app/look/preferences.py.
!define WINDOW "$INSTDIR\${WINDOW_PROGRAM}"

Name "Lotwright"
BrandingText "Lotwright ${VERSION}"
OutFile "${INSTALLER}"
InstallDir "$LOCALAPPDATA\Programs\Lotwright"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR

LangString StillOpen ${LANG_ENGLISH} "Lotwright is open. Save your work, close it, and try again."
LangString StillOpen ${LANG_PORTUGUESEBR} "O Lotwright está aberto. Salve seu trabalho, feche-o e tente de novo."
LangString PlantFile ${LANG_ENGLISH} "Lotwright plant"
LangString PlantFile ${LANG_PORTUGUESEBR} "Fábrica do Lotwright"

; A program that is running cannot be opened for writing.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY +2
    Abort
  ${Loop}
!macroend

; Only what was installed goes: a plant that someone saved in this folder stays.
!macro RemoveApplication
  !insertmacro WaitUntilClosed "${WINDOW_PROGRAM}"
  !insertmacro WaitUntilClosed "${CONSOLE_PROGRAM}"
  RMDir /r "$INSTDIR\_internal"
  RMDir /r "$INSTDIR\licences"
  Delete "${WINDOW}"
  Delete "$INSTDIR\${CONSOLE_PROGRAM}"
!macroend

; Work that was never saved is the user's, so its folder goes only if it is empty.
!macro RemoveSettings
  Delete "${HOME}\settings.ini*"
  Delete "${HOME}\lotwright.log*"
  RMDir /r "${HOME}\compiled"
  RMDir "${HOME}\unsaved"
  RMDir "${HOME}"
!macroend

!macro RefreshFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  !insertmacro RemoveApplication  ; An older version's libraries must not mix with these.
  SetOutPath "$INSTDIR"
  File /r "${APPLICATION}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Lotwright.lnk" "${WINDOW}"

  WriteRegStr HKCU "${CLASSES}\.lotwright" "" "${FILE_TYPE}"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}" "" "$(PlantFile)"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\DefaultIcon" "" '"${WINDOW}",0'
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\shell\open\command" "" '"${WINDOW}" "%1"'
  !insertmacro RefreshFileTypes

  WriteRegStr HKCU "${LISTING}" DisplayName "Lotwright"
  WriteRegStr HKCU "${LISTING}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${LISTING}" DisplayIcon "${WINDOW}"
  WriteRegStr HKCU "${LISTING}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${LISTING}" NoModify 1
  WriteRegDWORD HKCU "${LISTING}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveApplication
  !insertmacro RemoveSettings
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Lotwright.lnk"
  DeleteRegKey HKCU "${CLASSES}\.lotwright"
  DeleteRegKey HKCU "${CLASSES}\${FILE_TYPE}"
  DeleteRegKey HKCU "${LISTING}"
  !insertmacro RefreshFileTypes
SectionEnd
