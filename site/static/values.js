// The value of what a student types, such as 545/8 or wL^2/8h. As in a problem file, factors side by side bind tightest.
"use strict";

class Unreadable extends Error {}

const GREEK = { α: "alpha", β: "beta", γ: "gamma", δ: "delta", Δ: "Delta", θ: "theta", λ: "lambda", ρ: "rho", σ: "sigma", φ: "phi", π: "pi" };

function asTyped(text) {
  return text
    .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+/g, (raised) => `^${raised}`)
    .normalize("NFKC")
    .replace(/[−–]/g, "-")
    .replace(/[×·⋅]/g, "*")
    .replace(/\*\*/g, "^")
    .replace(/√/g, " sqrt")
    .replace(/[Α-ω]/g, (letter) => GREEK[letter] ?? letter);
}

// `symbols` gives each name a number.
function evaluate(text, symbols) {
  const known = { pi: Math.PI, AE: symbols.EA, M_p: symbols.Mp, ...symbols };
  const names = Object.keys(known).filter((name) => known[name] !== undefined).sort((a, b) => b.length - a.length);
  const tokens = text.match(new RegExp(`(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?|sqrt|${names.join("|")}|\\S`, "g")) ?? [];
  const skip = (sign) => tokens[0] === sign && tokens.shift();
  const isNumber = (token) => /^\.?\d/.test(token ?? "");

  function primary() {
    const token = tokens.shift();
    if (isNumber(token)) return Number(token);
    if (token === "sqrt") return Math.sqrt(primary());
    if (names.includes(token)) return known[token];
    if (token !== "(") {
      throw new Unreadable(/^[A-Za-z]$/.test(token ?? "") ? `this problem has no symbol or unit that starts with ${token}.` : "a number or a symbol is missing.");
    }
    const inside = sum();
    if (!skip(")")) throw new Unreadable("a bracket is not closed.");
    return inside;
  }

  function power() {
    const base = primary();
    return skip("^") ? base ** (skip("-") ? -primary() : primary()) : base;
  }

  function run() {
    if (skip("-")) return -run();
    skip("+");
    let value = power();
    while (tokens.length && !"+-*/)".includes(tokens[0])) {
      if (isNumber(tokens[0])) throw new Unreadable(`a sign is missing before ${tokens[0]}.`);
      value *= power();
    }
    return value;
  }

  function product() {
    let value = run();
    while (tokens[0] === "*" || tokens[0] === "/") value = tokens.shift() === "*" ? value * run() : value / run();
    return value;
  }

  function sum() {
    let value = product();
    while (tokens[0] === "+" || tokens[0] === "-") value += product();
    return value;
  }

  const value = sum();
  if (tokens.length || !Number.isFinite(value)) throw new Unreadable("it is not a number or a formula.");
  return value;
}
