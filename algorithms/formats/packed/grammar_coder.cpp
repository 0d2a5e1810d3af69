// The code is: the number of tokens; the first variable; the tokens.
#include "grammar_coder.hpp"

#include <unordered_map>

#include "grammar_model.hpp"

namespace mrrepair::detail {
namespace {

/// The group of each rule, and the number of tokens that the walk will have.
std::pair<std::vector<std::uint8_t>, std::size_t> survey(const Grammar& grammar) {
  std::vector<std::uint8_t> groups;
  for (const Text& rule : grammar.rules) {
    const Symbol first = rule.front();
    groups.push_back(grammar.is_variable(first) ? groups[first - grammar.first_variable]
                                                : static_cast<std::uint8_t>(first));
  }
  std::vector<bool> used(grammar.rules.size());
  std::size_t tokens = 0;
  const auto count = [&](const Text& word) {
    tokens += word.size();
    for (const Symbol symbol : word) {
      if (grammar.is_variable(symbol)) used[symbol - grammar.first_variable] = true;
    }
  };
  count(grammar.start);
  for (std::size_t k = grammar.rules.size(); k-- > 0;) {
    if (used[k]) count(grammar.rules[k]);
  }
  return {groups, tokens};
}

}  // namespace

std::string encode_grammar(const Grammar& grammar) {
  const auto [groups, token_count] = survey(grammar);
  if (token_count >= std::numeric_limits<std::uint32_t>::max())
    fail("the grammar is too large to pack");
  BitEncoder coder;
  AdaptiveNumber().code(coder, static_cast<std::uint32_t>(token_count));
  AdaptiveNumber().code(coder, std::max<Symbol>(grammar.first_variable, 256) - 256);

  GrammarModel model(token_count);
  std::unordered_map<Symbol, std::uint32_t> place_in_group;
  std::vector<std::pair<Symbol, TextView>> open{{0, grammar.start}};
  for (std::size_t i = 0; i < token_count; ++i) {
    const Symbol symbol = open.back().second.front();
    open.back().second = open.back().second.subspan(1);
    const bool is_rule = grammar.is_variable(symbol);
    const std::uint8_t group =
        is_rule ? groups[symbol - grammar.first_variable] : static_cast<std::uint8_t>(symbol);
    if (const auto known = place_in_group.find(symbol); known != place_in_group.end()) {
      model.code(coder, {group, Token::Kind::known, known->second});
    } else if (is_rule) {
      const Text& rule = grammar.rule_of(symbol);
      model.code(coder, {group, Token::Kind::new_rule, static_cast<std::uint32_t>(rule.size())});
      open.emplace_back(symbol, rule);
    } else {
      place_in_group[symbol] = static_cast<std::uint32_t>(model.size_of(group));
      model.code(coder, {group, Token::Kind::new_terminal, symbol});
    }
    for (; const auto closed = model.close_rule(); open.pop_back()) {
      place_in_group[open.back().first] = static_cast<std::uint32_t>(model.size_of(*closed) - 1);
    }
  }
  return std::move(coder).finish();
}

Grammar decode_grammar(std::string_view bytes, std::size_t text_length) {
  BitDecoder coder(bytes);
  const std::size_t token_count = AdaptiveNumber().code(coder, 0);
  Grammar grammar{.first_variable = AdaptiveNumber().code(coder, 0) + 256};

  GrammarModel model(token_count);
  std::array<Text, 256> members;
  std::vector<Text> open(1);
  const auto meet_new = [&](std::uint8_t group, Symbol symbol) {
    members[group].push_back(symbol);
    open.back().push_back(symbol);
  };
  for (std::size_t i = 0; i < token_count; ++i) {
    const Token token = model.code(coder, {});
    if (token.kind == Token::Kind::known) {
      open.back().push_back(members[token.group][token.value]);
    } else if (token.kind == Token::Kind::new_rule) {
      open.emplace_back();
    } else {
      if (grammar.is_variable(token.value)) fail("terminal {} is among the variables", token.value);
      meet_new(token.group, token.value);
    }
    while (const auto closed = model.close_rule()) {
      grammar.rules.push_back(std::move(open.back()));
      open.pop_back();
      meet_new(*closed, grammar.variable(grammar.rules.size() - 1));
    }
  }
  grammar.start = std::move(open.front());
  if (open.size() > 1 || derived_length(grammar) != text_length) {
    fail("the compressed data does not give the {} symbols that its header promises", text_length);
  }
  return grammar;
}

}  // namespace mrrepair::detail
