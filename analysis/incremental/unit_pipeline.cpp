#include "analysis/incremental/unit_pipeline.h"

namespace polyasm {

void UnitPipeline::parse(uint32_t line) {
  scratch_.release();
  diagnostics.found().clear();
  occurrences.found().clear();
  checkpoints.begin();
  builder_.clear();
  unit.begin(line);
  frontend_.parse({unit, builder_, diagnostics, checkpoints, occurrences, &scratch_});
  builder_.finish();
}

Payload UnitPipeline::bind(Payload state) {
  outline.items.clear();
  outline.locals.clear();
  classifier.begin(unit.tokens(), frontend_.tokenClasses());
  return frontend_.bind(
      {tree, occurrences, classifier, outline, diagnostics, checkpoints, &scratch_}, state);
}

}  // namespace polyasm
