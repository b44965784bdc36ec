#pragma once

#include "base/presenter.h"
#include "catalog/field_spec.h"

#include <QString>

#include <map>

// A tool's kind and material and a cutting group take any word, but link to other records only if they are spelt as
// those spell them. A form shows them in shop words and offers the ones in use.

namespace swarf {

class InputForm;
struct Library;

class LinkingFields {
public:
    LinkingFields(const std::vector<InputSpec>& fields, const Library& library, const Presenter& presenter);

    [[nodiscard]] Record inShopWords(Record record) const;
    [[nodiscard]] Record asStored(Record record) const;
    /// Gives each such field a menu, opened by its arrow or by Alt+Down.
    void offerIn(InputForm& form) const;

private:
    struct Word {
        std::string stored;
        QString shown;
    };

    std::map<std::string, std::vector<Word>> m_words;
};

} // namespace swarf
