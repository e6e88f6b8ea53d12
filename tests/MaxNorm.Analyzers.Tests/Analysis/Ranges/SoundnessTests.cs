using System.Numerics;
using MaxNorm.Generators.Analysis.Evaluation;
using Microsoft.CodeAnalysis;
using Xunit.Abstractions;

namespace MaxNorm.Analyzers.Tests;

/// <summary>Compiles random costs, runs them, and holds the analyzer's ranges and warnings to what comes out.</summary>
public class SoundnessTests(ITestOutputHelper output)
{
    private readonly Random random = new(1);

    [Fact]
    public void NoCostFallsOutsideTheRangeOfThePathThatReturnsIt()
    {
        var expressions = new RandomExpressions(seed: 1);
        var methods = Enumerable.Range(0, 1500).Select(number => Costs.Method(expressions.Body(), $"M{number}")).ToList();
        var compilation = Compilations.CreateWithoutSolvers(Costs.Labeler(RandomExpressions.Helpers + string.Join('\n', methods)));
        var labeler = Costs.Load(compilation);

        int bounded = 0;
        foreach (var ((method, graph), source) in Costs.Read(compilation, CancellationToken.None).Zip(methods))
        {
            if (TableEvaluator.Evaluate(method, graph)[1] is not { } claim)
                continue;

            bounded += claim.Range.Magnitude < 1e6 ? 1 : 0;
            var cost = labeler.CostOf(method.Symbol.Name);
            for (int trial = 0; trial < 100; trial++)
            {
                Scramble(labeler);
                if (Run(cost) is { } value && !claim.Exits.Any(exit => exit.Range.Contains(value)))
                    Assert.Fail($"{value:R} is outside {claim.Range.Min:R} to {claim.Range.Max:R} in {source}");
            }
        }

        output.WriteLine($"{bounded} of {methods.Count} ranges are within a million.");
        Assert.InRange(bounded, methods.Count / 4, methods.Count);
    }

    [Fact]
    public async Task ACastIsReportedOnlyIfSomeBytesWrapItAndNearlyAlwaysThen()
    {
        var expressions = new RandomExpressions(seed: 2);
        var values = Enumerable.Range(0, 300).Select(number => expressions.OfTwoBytes(1 + (number % 3))).ToList();
        var labeler = Costs.Load(Compile(values, "(int)"));
        byte[] g = labeler.Array<byte>("g");
        bool Wraps(Costs.Cost value) => Enumerable.Range(0, 1 << 16).Any(pair =>
        {
            (g[0], g[1]) = ((byte)pair, (byte)(pair >> 8));
            return value(Costs.P, Costs.Q, true) is < 0 or > 255;
        });

        var diagnostics = await Compile(values, "(byte)").AnalyzeCosts();

        var byRule = diagnostics.ToLookup(found => found.Id == "MXN111", found => found.Location.GetLineSpan().StartLinePosition.Line);
        var wrapping = Enumerable.Range(0, values.Count).Where(number => Wraps(labeler.CostOf($"M{number}"))).Except(byRule[false]).ToList();
        Assert.Empty(byRule[true].Except(wrapping).Select(number => values[number]));
        output.WriteLine($"{byRule[true].Count()} of {wrapping.Count} casts that wrap are reported.");
        Assert.InRange(byRule[true].Count(), Math.Max(50, wrapping.Count * 9 / 10), wrapping.Count);
    }

    // One method a line, from the first line on.
    private static Compilation Compile(List<string> values, string cast) => Compilations.CreateWithoutSolvers(
        "[GridLabeler(Neighborhood.Four)] public partial class Labeler { "
        + string.Concat(values.Select((value, number) => Costs.SpellOut(Costs.Method($"{cast}({value})", $"M{number}")) + "\n"))
        + Costs.Data + "}");

    private static double? Run(Costs.Cost cost)
    {
        try
        {
            return cost(Costs.P, Costs.Q, true);
        }
        catch (Exception thrown) when (thrown is ArithmeticException or ArgumentException)
        {
            return null;
        }
    }

    private void Scramble(Type labeler)
    {
        Fill(labeler.Array<byte>("g"));
        Fill(labeler.Array<byte>("h"));
        Fill(labeler.Array<sbyte>("s"));
        Fill(labeler.Array<ushort>("w"));
        Fill(labeler.Array<int>("n"));
        Fill(labeler.Array<uint>("u"));
        Fill(labeler.Array<long>("l"));
        Fill(labeler.Array<ulong>("ul"));
        Fill(labeler.Array<float>("f"));
        Fill(labeler.Array<double>("r"));
        labeler.GetField("flag")!.SetValue(null, random.Next(2) == 0);
    }

    private void Fill<T>(T[] data)
        where T : INumber<T>
    {
        double[] numbers = [0, -0.0, 1, -1, 0.5, 100, 101, 255, 1e30, -1e30, double.NaN, double.PositiveInfinity, double.NegativeInfinity,
            random.Next(-300, 300), random.NextInt64()];
        for (int cell = 0; cell < data.Length; cell++)
            data[cell] = T.CreateSaturating(numbers[random.Next(numbers.Length)]);
    }
}
