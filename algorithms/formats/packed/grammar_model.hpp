// The model of a grammar that is written in the order of its text.
#pragma once

#include <optional>

#include "byte_model.hpp"

namespace mrrepair::detail {

/// The grammar is a walk of its derivation tree that enters each rule once, where it is first used.
/// Every symbol met is a token. A token begins with its group, the low byte of the first terminal
/// it derives, which the text before it predicts. The first token of a rule has the rule's group.
struct Token {
  enum class Kind { known, new_terminal, new_rule };

  std::uint8_t group = 0;
  Kind kind = Kind::known;
  /// The place among the known symbols of the group; the terminal; or the rule's length.
  std::uint32_t value = 0;
};

/// Codes tokens, and follows the walk: which rules are open, and what the text ends with.
class GrammarModel {
 public:
  explicit GrammarModel(std::size_t token_count) : first_bytes_(token_count) {}

  /// Requires `close_rule` to have been called for every rule that is complete.
  template <class Coder>
  Token code(Coder& coder, Token token) {
    const bool begins_rule = !open_.empty() && open_.back().left == open_.back().length;
    token.group =
        begins_rule ? open_.back().group : first_bytes_.code(coder, token.group, history_);
    Group& group = groups_[token.group];
    const std::size_t place = open_.empty() ? 0 : begins_rule ? 1 : 2;
    if (!open_.empty()) --open_.back().left;

    const bool is_new =
        group.tails.empty() || group.is_new[place].code(coder, token.kind != Token::Kind::known);
    if (!is_new) {
      const std::size_t member = group.choice.code(coder, token.value);
      group.choice.add_weight(member, weight_per_use);
      append(group.tails[member]);
      return {token.group, Token::Kind::known, static_cast<std::uint32_t>(member)};
    }
    if (is_rule_[group.tails.empty() ? 0 : 1].code(coder, token.kind == Token::Kind::new_rule)) {
      const std::uint32_t length = lengths_[place].code(coder, token.value - 1) + 1;
      open_.push_back({token.group, length, length, text_length_});
      return {token.group, Token::Kind::new_rule, length};
    }
    const std::uint32_t terminal = high_bits_.code(coder, token.value >> 8) << 8 | token.group;
    const Tail tail{token.group, 1};
    append(tail);
    add_member(group, tail);
    return {token.group, Token::Kind::new_terminal, terminal};
  }

  /// If the innermost open rule has all its tokens, makes it a known symbol and returns its group.
  std::optional<std::uint8_t> close_rule() {
    if (open_.empty() || open_.back().left > 0) return std::nullopt;
    const OpenRule rule = open_.back();
    open_.pop_back();
    add_member(groups_[rule.group], {history_, text_length_ - rule.text_before});
    return rule.group;
  }

  /// The number of known symbols in the group. A new one takes the next place.
  [[nodiscard]] std::size_t size_of(std::uint8_t group) const {
    return groups_[group].tails.size();
  }

 private:
  static constexpr std::uint64_t first_weight = 4;
  static constexpr std::uint64_t weight_per_use = 3;

  /// The last four bytes of a symbol's text, and its length.
  struct Tail {
    std::uint32_t bytes;
    std::uint64_t length;
  };
  struct Group {
    std::vector<Tail> tails;
    WeightedChoice choice;
    std::array<AdaptiveBit, 3> is_new;
  };
  struct OpenRule {
    std::uint8_t group;
    std::uint32_t length;
    std::uint32_t left;
    std::uint64_t text_before;
  };

  static void add_member(Group& group, const Tail& tail) {
    group.tails.push_back(tail);
    group.choice.add_member(first_weight);
  }

  void append(const Tail& tail) {
    const std::uint64_t shift = 8 * std::min<std::uint64_t>(tail.length, 4);
    const std::uint64_t mask = (std::uint64_t{1} << shift) - 1;
    history_ = static_cast<std::uint32_t>(std::uint64_t{history_} << shift | (tail.bytes & mask));
    check_text_length(text_length_ += tail.length);
  }

  ByteModel first_bytes_;
  std::vector<Group> groups_ = std::vector<Group>(256);
  std::array<AdaptiveBit, 2> is_rule_;
  std::array<AdaptiveNumber, 3> lengths_;
  AdaptiveNumber high_bits_;
  std::vector<OpenRule> open_;
  std::uint32_t history_ = 0;
  std::uint64_t text_length_ = 0;
};

}  // namespace mrrepair::detail
