#pragma once

// Glyphs of the Lucide icon font. The build keeps just the ones that this file names.

namespace trama::icon {

inline constexpr const char* kOpen = "\ue247";        // folder-open
inline constexpr const char* kExamples = "\ue4b3";    // shapes
inline constexpr const char* kShare = "\ue102";       // link
inline constexpr const char* kExport = "\ue0b2";      // download
inline constexpr const char* kHelp = "\ue082";        // circle-question-mark
inline constexpr const char* kUndo = "\ue2a1";        // undo-2
inline constexpr const char* kRedo = "\ue2a0";        // redo-2
inline constexpr const char* kSun = "\ue178";         // sun
inline constexpr const char* kMoon = "\ue11e";        // moon
inline constexpr const char* kPanel = "\ue431";       // panel-right
inline constexpr const char* kPlay = "\ue13c";        // play
inline constexpr const char* kPause = "\ue12e";       // pause
inline constexpr const char* kStep = "\ue3ea";        // step-forward
inline constexpr const char* kReheat = "\ue0d2";      // flame
inline constexpr const char* kReset = "\ue148";       // rotate-ccw
inline constexpr const char* kFit = "\ue257";         // scan
inline constexpr const char* kZoomIn = "\ue13d";      // plus
inline constexpr const char* kZoomOut = "\ue11c";     // minus
inline constexpr const char* kRotate = "\ue2ea";      // rotate-3d
inline constexpr const char* kDown = "\ue06d";        // chevron-down
inline constexpr const char* kRight = "\ue06f";       // chevron-right
inline constexpr const char* kClose = "\ue1b2";       // x
inline constexpr const char* kCheck = "\ue06c";       // check
inline constexpr const char* kPin = "\ue259";         // pin
inline constexpr const char* kUnpin = "\ue2b6";       // pin-off
inline constexpr const char* kDice = "\ue2c5";        // dices
inline constexpr const char* kNote = "\ue0f9";        // info
inline constexpr const char* kWarning = "\ue193";     // triangle-alert
inline constexpr const char* kFailure = "\ue077";     // circle-alert
inline constexpr const char* kTable = "\ue2f9";       // table-2
inline constexpr const char* kDemo = "\ue412";        // sparkles
inline constexpr const char* kDrop = "\ue32a";        // file-up
inline constexpr const char* kViews = "\ue1c1";       // layout-dashboard
inline constexpr const char* kSwap = "\ue37d";        // arrow-up-down
inline constexpr const char* kUp = "\ue070";          // chevron-up
inline constexpr const char* kLeft = "\ue06e";        // chevron-left
inline constexpr const char* kMagnet = "\ue2b5";      // magnet
inline constexpr const char* kBox = "\ue509";         // square-dashed-mouse-pointer
inline constexpr const char* kDraw = "\ue4f0";        // pencil-line
inline constexpr const char* kSearch = "\ue151";      // search
inline constexpr const char* kMore = "\ue0b6";        // ellipsis
inline constexpr const char* kDelete = "\ue18e";      // trash-2
inline constexpr const char* kChild = "\ue0a2";       // corner-down-right
inline constexpr const char* kRequired = "\ue10b";    // lock
inline constexpr const char* kOptional = "\ue10c";    // lock-open
inline constexpr const char* kFold = "\ue220";        // shrink
inline constexpr const char* kUnfold = "\ue21a";      // expand
inline constexpr const char* kCompare = "\ue099";     // columns-3
inline constexpr const char* kCamera = "\ue064";      // camera
inline constexpr const char* kPresent = "\ue4ae";     // presentation
inline constexpr const char* kGrow = "\ue542";        // waypoints
inline constexpr const char* kPath = "\ue53e";        // route
inline constexpr const char* kAllTimes = "\ue1c6";    // move-horizontal
inline constexpr const char* kCopy = "\ue09e";        // copy
inline constexpr const char* kBestView = "\ue0ba";    // eye
inline constexpr const char* kExternal = "\ue0b9";    // external-link
inline constexpr const char* kFullScreen = "\ue113";  // maximize-2

}  // namespace trama::icon
