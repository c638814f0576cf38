#include "session/keeping/works.h"

#include <algorithm>

#include "document/lessons.h"

namespace trama {
namespace {

bool holdsPicture(const Document& holder, const Document& shown) {
  const auto isThatPicture = [&](const Lesson::Step& step) {
    return !differsInPicture(forViewerOf(shown, step.state), shown);
  };
  return !differsInPicture(holder, shown) ||
         (holder.lesson &&
          std::any_of(holder.lesson->steps.begin(), holder.lesson->steps.end(), isThatPicture));
}

}  // namespace

void Works::begin(const Document& shown, Document& next) {
  // What is taken along is as much the person's work here as it was there. But a graph that was
  // only looked at while a lesson was being written is not worth keeping for that lesson's sake.
  const bool takesLesson = next.lesson && next.lesson == shown.lesson && !next.lesson->isBorrowed;
  const bool takesPicture = next.network == shown.network && !differsInPicture(next, shown);
  const bool hadEdits = editsOf(shown.work).count > 0 || list_[shown.work].holdsEdits;
  const bool holdsEdits = hadEdits && (takesLesson || takesPicture);
  const bool isEdited = holdsEdits && (takesPicture || isInLesson(next));
  next.work = list_.size();
  list_.push_back({{isEdited ? 1U : 0U, ""}, holdsEdits});
}

bool Works::beginIfLosing(const Document& shown, Document& next) {
  const bool holdsLesson = !shown.lesson || next.lesson == shown.lesson;
  if (holdsLesson && holdsPicture(next, shown)) return false;
  begin(shown, next);
  return editsOf(shown.work).count > 0;
}

void Works::noteReopened(uint32_t work, KeptAs kept) {
  list_[work] = {{kept.isEdited ? 1U : 0U, ""}, kept.isEdited, std::move(kept.key)};
}

void Works::noteEdit(uint32_t work, std::string_view command) {
  list_[work].edits = {editsOf(work).count + 1, command};
}

}  // namespace trama
