#include "input/document.hpp"

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "input/limits.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

using Kind = Entry::Kind;

/// Whether a line reads "key: ...".
bool holds_key(std::string_view line) {
  const std::size_t start = line.find_first_not_of(' ');
  const std::size_t end = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_", start);
  return end != std::string_view::npos && end > start &&
         (line.substr(end).starts_with(": ") || line.substr(end) == ":");
}

/// yaml-cpp lets a quote run on to the next one, or to the end of the file, and takes the keys between for text. The
/// value starts at `start`, perhaps with an anchor.
void refuse_open_quote(std::string_view text, std::size_t start, const Place& place) {
  if (start < text.size() && text[start] == '&') start = text.find_first_not_of(' ', text.find(' ', start));
  if (start >= text.size() || (text[start] != '"' && text[start] != '\'')) return;
  const auto indentation = [&](std::size_t line) { return text.find_first_not_of(' ', line) - line; };
  for (std::size_t at = start + 1; at < text.size(); ++at) {
    if (text[at] == '\n') {
      const bool is_continuation = indentation(at + 1) > indentation(text.rfind('\n', start) + 1);
      if (!is_continuation && holds_key(text.substr(at + 1, text.find('\n', at + 1) - at - 1))) break;
    } else if (text[start] == '"' ? text[at] == '\\' : text.substr(at).starts_with("''")) {
      ++at;
    } else if (text[at] == text[start]) {
      return;
    }
  }
  place.refuse(
      fmt::format("the quote {} that opens here is not closed. Close it at the end of the text.", text[start]));
}

/// Builds entries from the parser's events. yaml-cpp's own nodes would hide repeated keys and unbounded aliases.
class Builder : public YAML::EventHandler {
 public:
  Builder(const std::string& text, Place origin) : text_(text), origin_(std::move(origin)) {}

  [[nodiscard]] Place place_of(const YAML::Mark& mark) const {
    return {origin_.origin, origin_.line > 0 ? std::max(mark.line, 0) + 1 : 0, ""};
  }
  Entry take() { return std::move(root_); }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (++documents_ > limits::nesting) place_of(mark).refuse("this is not one YAML document. Check the punctuation.");
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override { add({.place = place_of(mark)}, anchor); }
  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& text) override {
    if (tag == "!") refuse_open_quote(text_, mark.pos, place_of(mark));
    add({.kind = Kind::scalar, .text = text, .place = place_of(mark)}, anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) place_of(mark).refuse("an alias stands inside its own anchor. Move it out.");
    spend_on_copy(found->second, place_of(mark), open_.size());
    add(found->second, YAML::NullAnchor);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Kind::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Kind::map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  void spend(const Entry& entry, const Place& place, std::size_t depth) {
    bytes_ += entry.text.size() + entry.name.size();
    if (++count_ > limits::entries || bytes_ > 2 * limits::file_bytes) {
      place.refuse(fmt::format("with its aliases expanded, the file passes the limit of {} values or {} MiB.",
                               limits::entries, 2 * limits::file_bytes >> 20));
    }
    if (depth > limits::nesting) place.refuse(fmt::format("nested deeper than the limit of {}.", limits::nesting));
  }

  void spend_on_copy(const Entry& entry, const Place& place, std::size_t depth) {
    spend(entry, place, depth);
    for (const Entry& item : entry.items) spend_on_copy(item, place, depth + 1);
  }

  void open(Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    open_.push_back({{.kind = kind, .place = place_of(mark)}, anchor});
    spend(open_.back().first, place_of(mark), open_.size());
  }

  void close() {
    auto [entry, anchor] = std::move(open_.back());
    open_.pop_back();
    if (entry.kind == Kind::map) entry = paired(std::move(entry));
    add(std::move(entry), anchor);
  }

  void add(Entry entry, YAML::anchor_t anchor) {
    spend(entry, entry.place, open_.size());
    if (anchor != YAML::NullAnchor) {
      spend_on_copy(entry, entry.place, 0);
      anchors_[anchor] = entry;
    }
    if (!open_.empty()) {
      open_.back().first.items.push_back(std::move(entry));
    } else if (root_.kind == Kind::nothing) {
      root_ = std::move(entry);
    } else if (entry.kind != Kind::nothing) {
      entry.place.refuse("a second YAML document starts here. Keep one, and check the indentation.");
    }
  }

  /// Turns alternating keys and values into named entries.
  static Entry paired(Entry flat) {
    if (flat.items.size() > 2 * limits::keys_in_map) {
      flat.place.refuse(fmt::format("more keys in one map than the limit of {}.", limits::keys_in_map));
    }
    Entry map{.kind = Kind::map, .place = flat.place};
    std::vector<Entry> merged;
    for (std::size_t i = 0; i + 1 < flat.items.size(); i += 2) {
      const Entry& key = flat.items[i];
      Entry& value = flat.items[i + 1];
      if (key.kind != Kind::scalar) key.place.refuse("a key must be a word. Check the colons and brackets.");
      if (const Entry* first = map.find(key.text)) {
        key.place.refuse(fmt::format("the key {} is given twice, first on line {}. Keep one.", in_quotes(key.text),
                                     std::max(first->place.line, 1)));
      }
      value.name = key.text;
      value.place = key.place;
      (key.text == "<<" ? merged : map.items).push_back(std::move(value));
    }
    for (const Entry& source : merged) merge(source, map);
    return map;
  }

  static void merge(const Entry& source, Entry& map) {
    if (source.kind == Kind::scalar) source.place.refuse("'<<' merges maps only. Give it an alias of one.");
    for (const Entry& item : source.items) {
      if (source.kind == Kind::list) {
        merge(item, map);
      } else if (map.find(item.name) == nullptr && map.items.size() <= limits::keys_in_map) {
        map.items.push_back(item);
      }
    }
    if (map.items.size() > limits::keys_in_map) source.place.refuse("'<<' merges more keys than a map may hold.");
  }

  const std::string& text_;
  Place origin_;
  Entry root_;
  std::vector<std::pair<Entry, YAML::anchor_t>> open_;
  std::map<YAML::anchor_t, Entry> anchors_;
  std::size_t count_ = 0;
  std::size_t bytes_ = 0;
  std::size_t documents_ = 0;
};

/// yaml-cpp misreads these, and then blames some other line.
void refuse_pasted_marks(const std::string& text, Place place) {
  std::istringstream lines(text);
  for (std::string line; place.line > 0 && std::getline(lines, line); ++place.line) {
    const std::size_t content = line.find_first_not_of(" \t");
    if (content == std::string::npos || line[content] == '#') continue;
    if (line.find('\t') < content) place.refuse("this line is indented with a tab. YAML needs spaces.");
    if (line.compare(content, 2, "\xC2\xA0") == 0 || line.find(":\xC2\xA0") != std::string::npos) {
      place.refuse("this line has a no-break space, as copied from a page. YAML needs plain ones.");
    }
    if (line.starts_with("```")) place.refuse("this line is a Markdown fence. Remove it.");
  }
}

void emit(const Entry& entry, YAML::Emitter& out, bool outermost) {
  const bool flat = std::ranges::all_of(entry.items, [](const Entry& item) { return item.kind <= Kind::scalar; });
  if (entry.kind == Kind::scalar) {
    out << entry.text;
  } else if (entry.kind == Kind::list) {
    out << (flat ? YAML::Flow : YAML::Block) << YAML::BeginSeq;
    for (const Entry& item : entry.items) emit(item, out, false);
    out << YAML::EndSeq;
  } else {
    out << (flat && !outermost ? YAML::Flow : YAML::Block) << YAML::BeginMap;
    for (const Entry& item : entry.items) {
      if (item.kind == Kind::nothing) continue;
      out << YAML::Key << item.name << YAML::Value;
      emit(item, out, false);
    }
    out << YAML::EndMap;
  }
}

}  // namespace

const Entry* Entry::find(const std::string& key) const {
  const auto found = std::ranges::find(items, key, &Entry::name);
  return found == items.end() ? nullptr : &*found;
}

void Entry::label(const std::string& key) {
  place.key = key;
  for (Entry& item : items) {
    const std::string shown = first_characters(item.name, limits::name_length);
    item.label(kind == Kind::list ? key : fmt::format("{}{}{}", key, key.empty() ? "" : ".", shown));
  }
}

Entry parse_yaml(const std::string& text, const Place& place) {
  refuse_pasted_marks(text, place);
  Builder builder(text, place);
  std::istringstream stream(text);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(builder)) {
    }
  } catch (const YAML::Exception& error) {
    builder.place_of(error.mark)
        .refuse(fmt::format("not valid YAML: {}. Check the indentation, brackets and quotes up to here.",
                            in_quotes(error.msg)));
  }
  Entry root = builder.take();
  root.place = place;
  return root;
}

Entry load_yaml(const std::filesystem::path& path, const Place& place) {
  return parse_yaml(read_text(path, place), Place::in(path.string(), 1));
}

std::string to_yaml(const Entry& entry) {
  YAML::Emitter out;
  emit(entry, out, true);
  if (!out.good()) throw std::runtime_error("cannot write YAML: " + out.GetLastError());
  return std::string(out.c_str()) + "\n";
}

}  // namespace radconv
