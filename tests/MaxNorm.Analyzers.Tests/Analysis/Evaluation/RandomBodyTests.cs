using System.Reflection;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Analyzers.Tests;

/// <summary>Compiles random cost methods, runs them, and holds each of the analyzer's claims to the tables that come out.</summary>
public class RandomBodyTests
{
    private const int MethodCount = 1500;

    private readonly Random random = new(1);

    private delegate float Cost(Cell p, Cell q, bool a, bool b);

    [Fact]
    public async Task WhatTheAnalyzerSaysOfATableIsTrue()
    {
        var labelers = Enumerable.Range(0, MethodCount).Select(Labeler).ToList();
        var compilation = Compilations.CreateWithoutSolvers(string.Join('\n', labelers));
        using var image = new MemoryStream();
        Assert.DoesNotContain(compilation.Emit(image).Diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        var assembly = Assembly.Load(image.ToArray());

        // p.X - p.X says nothing of a table.
        var diagnostics = (await compilation.AnalyzeCosts()).RemoveAll(diagnostic => diagnostic.Id == "MXN114");

        Assert.Equal(["MXN101", "MXN102", "MXN103", "MXN104", "MXN106", "MXN201"], diagnostics.Select(diagnostic => diagnostic.Id).Distinct().Order());
        foreach (var diagnostic in diagnostics)
        {
            int line = diagnostic.Location.GetLineSpan().StartLinePosition.Line;
            var cost = assembly.GetType($"L{line}")!.GetMethod("M")!.CreateDelegate<Cost>();
            for (int x = 0; x < 3; x++)
                Assert.True(Holds(diagnostic, Table(cost, new Cell(x, x, 0, 0))), $"{diagnostic}\n{labelers[line]}");
        }
    }

    private static bool Holds(Diagnostic claim, float?[] table) => claim.Id switch
    {
        "MXN101" => Named(claim).All(entry => table[entry] is null or float.NaN),
        "MXN102" or "MXN103" => Named(claim).All(entry => table[entry] is null),
        "MXN104" => table.Distinct().Count() == 1,
        "MXN106" when claim.GetMessage(null).Contains("'a'", StringComparison.Ordinal) => Equals(table[0], table[2]) && Equals(table[1], table[3]),
        "MXN106" => Equals(table[0], table[1]) && Equals(table[2], table[3]),
        _ => Equals(table[0], table[3]) && Equals(table[1], table[2]),
    };

    private static IEnumerable<int> Named(Diagnostic claim) =>
        from entry in Enumerable.Range(0, 4)
        let message = claim.GetMessage(null)
        where message.Contains($"a: {entry >= 2}, b: {entry % 2 == 1}", StringComparison.OrdinalIgnoreCase)
            || message.Contains("any labels", StringComparison.Ordinal)
        select entry;

    private static float?[] Table(Cost cost, Cell cell) => [.. Enumerable.Range(0, 4).Select(entry => Call(cost, cell, entry >= 2, entry % 2 == 1))];

    private static float? Call(Cost cost, Cell cell, bool a, bool b)
    {
        try
        {
            return cost(cell, cell, a, b);
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private string Labeler(int number) =>
        $"[GridLabeler(Neighborhood.Four)] partial class L{number} {{ "
        + "static void Bump(ref int n) => n++; static int Twice(int n) => 2 * n; "
        + "[Pairwise] public static float M(Cell p, Cell q, bool a, bool b) { "
        + $"int x = 0, y = 1; var t = (A: 0, B: 2); Span<int> s = stackalloc int[1]; {Statement(2)} {Statement(1)} return {Result()}; }} }}";

    private string Pick(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Pick(string choices) => random.GetItems(choices.Split(';'), 1)[0];

    private string Result() => Pick(
        () => Number(2),
        () => $"{Condition(1)} ? {Number(1)} : {Number(1)}",
        () => $"a == b ? {Number(1)} : {Number(1)}",
        () => $"{Condition(1)} ? float.NaN * {Number(0)} : {Number(1)}");

    private string SimpleStatement() => Pick("Bump(ref y);x++;(x, y) = (y, x);t = (x, y);a = !b;throw new InvalidOperationException()") + ";";

    private string Statement(int depth) => depth == 0 ? SimpleStatement() : Pick(
        SimpleStatement,
        () => $"{Pick("x;y;t.A;s[0]")} {Pick("=;+=;*=")} {Number(depth)};",
        () => $"if ({Condition(depth)}) {{ {Statement(depth - 1)} }}",
        () => $"if ({Condition(depth)}) return {Number(depth - 1)};",
        () => $"for (int i{depth} = 0; i{depth} < 2; i{depth}++) {{ {Statement(depth - 1)} }}");

    private string Number(int depth) => depth == 0 ? Pick("0;1;3;x;y;t.A;t.B;s[0];p.X;x++") : Pick(
        () => Number(0),
        () => $"({Number(depth - 1)} {Pick("+;-;*;&;^")} {Number(depth - 1)})",
        () => $"({Condition(depth - 1)} ? {Number(depth - 1)} : {Number(depth - 1)})",
        () => $"Twice({Number(depth - 1)})",
        () => $"((a, b) switch {{ (true, false) => {Number(0)}, {Pick("_;(false, _);(_, true)")} => {Number(0)} }})");

    private string Condition(int depth) => depth == 0 ? Pick("a;b;!a;a == b;a != b;p.X > 0;x is > 0 and < 3") : Pick(
        () => Condition(0),
        () => $"({Condition(depth - 1)}) {Pick("&&;||;&;|;^;==")} ({Condition(depth - 1)})",
        () => $"{Number(depth - 1)} {Pick("<;==;>=")} {Number(depth - 1)}");
}
