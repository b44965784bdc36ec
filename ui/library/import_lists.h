#pragma once

#include "base/presenter.h"
#include "catalog/field_spec.h"
#include "exchange/library/found_records.h"

#include <span>

class QAbstractItemModel;

// The lists of an import's preview. Each model reads the items where they are, so they must stay while it is used.

namespace swarf {

/// With a column for each of `fields` that some record has.
[[nodiscard]] QAbstractItemModel* foundRecordsModel(std::span<const FoundRecord> records, std::vector<InputSpec> fields,
                                                    const Presenter& presenter);
[[nodiscard]] QAbstractItemModel* remarksModel(std::span<const ImportRemark> remarks, const Presenter& presenter);

} // namespace swarf
