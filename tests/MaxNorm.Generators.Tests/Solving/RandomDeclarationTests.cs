using System.Numerics;
using System.Reflection;
using MaxNorm.Inspection;
using Xunit.Sdk;

namespace MaxNorm.Generators.Tests.Solving;

/// <summary>Compiles a batch of random labelers of one cost type, and holds each to the generic solvers.</summary>
public abstract class RandomDeclarationTests<T>(string keyword, int seed)
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private const int MostCellsForAspvall = 100;

    // Random tables may be flat or infinite everywhere, of which the analyzer rightly warns.
    private const string AllowAnyTable = "#pragma warning disable MXN104, MXN105, MXN106\n";

    private readonly CostValues<T> values = new(keyword);
    private readonly Random random = new(seed);

    [Fact]
    public async Task RandomLabelersEqualTheGenericSolvers()
    {
        List<Declaration<T>> declarations = [.. new RandomDeclarations<T>(values, random).Batch()];
        var project = new Project([.. declarations.Select(declaration => AllowAnyTable + declaration.Source)]);
        Assembly assembly = (await (project with { Options = project.Options.WithOverflowChecks(true) }).Build()).Load();
        Assert.All(project.Generate().Values.SelectMany(file => file.Split('\n')), line => Assert.True(line.Length <= 160, line));

        foreach (Declaration<T> declaration in declarations)
        {
            foreach (GridSize size in Sizes(declaration))
            {
                try
                {
                    Check(declaration, assembly.GetType(declaration.Name)!, size);
                }
                catch (Exception failure)
                {
                    throw new XunitException($"At {size}:\n{declaration.Source}", failure);
                }
            }
        }
    }

    private static IEnumerable<GridSize> Sizes(Declaration<T> declaration)
    {
        GridSize[] flat = [new(1, 1), new(2, 1), new(1, 2), new(2, 2), new(9, 1), new(1, 9), new(3, 3), new(5, 4), new(43, 29)];
        GridSize[] further = declaration.Is3D ? [new(1, 1, 2), new(1, 1, 8), new(2, 2, 2), new(3, 2, 3), new(15, 14, 13)] : [new(2, 7), new(8, 3), new(301, 19)];
        return [.. flat, .. further, .. declaration.FixedSize is { } size ? [size, size] : Array.Empty<GridSize>()];
    }

    private void Check(Declaration<T> declaration, Type type, GridSize size)
    {
        GridCosts<T>[] costs = declaration.Costs(random.Next(1 << 30), values.Palette(random), size);
        var labeler = (IGridLabeler<T>)Activator.CreateInstance(type, [costs])!;
        PlainProblem<T> problem = declaration.List(size, costs);
        bool isSmall = size.CellCount <= MostCellsForAspvall && problem.Terms.Count <= 10 * MostCellsForAspvall;
        Answer<T> answer = isSmall ? Answer<T>.ByAspvall(problem) : Answer<T>.ByIncremental(problem);

        answer.AssertGivenBy(labels => IncrementalSolver.Solve(labeler.ToProblem(size), labels));
        if (declaration.HasEvenTies)
        {
            T least = answer.Result.Cost;
            answer = new PlainEvenTies(size, declaration.Wrap, p => costs[0].Inside(p) && costs[0].Seed(p) is not null).Solve(problem);
            Assert.Equal(least, answer.Result.Cost);
        }

        answer.AssertGivenBy(labels => labeler.Solve(size, labels));
        using (GridWorkspace workspace = TinyTiles.Workspace(size, threads: random.Next(1, 5), random))
            answer.AssertGivenBy(labels => labeler.Solve(workspace, labels));
        if (size == declaration.FixedSize)
            answer.AssertGivenBy(labels => ((IFixedSizeLabeler<T>)labeler).Solve(labels));
        if (isSmall)
            CheckInspection(problem, (LabelerReport<bool>)type.GetMethod("Inspect")!.Invoke(labeler, [size, CancellationToken.None])!);
    }

    private static void CheckInspection(PlainProblem<T> problem, LabelerReport<bool> report)
    {
        List<PlainTerm<T>> terms = problem.Terms.FindAll(term => term.IsUnary || term.First != term.Second);
        List<MemberReport> members = [.. report.Members.Where(member => member.Terms > 0)];
        static T Dearest(PlainTerm<T> term, Func<(bool A, bool B), bool> counts) =>
            term.Entries.Where(counts).Max(entry => term.Cost(entry.A, entry.B));
        static bool Attracts(PlainTerm<T> term) => term.IsUnary
            ? term.Cost00 > term.Cost11
            : Dearest(term, entry => entry.A != entry.B) > Dearest(term, entry => entry.A == entry.B);

        // A masked cell is pinned to false.
        int masked = (int)Math.Round(report.MaskedShare * problem.VertexCount);
        Assert.Equal(problem.Pins.Count(pin => pin.Value), report.Seeds.GetValueOrDefault(true));
        Assert.Equal(problem.Pins.Count(pin => !pin.Value), report.Seeds.GetValueOrDefault(false) + masked);
        Assert.Equal(terms.Count, members.Sum(member => member.Terms));
        Assert.Equal(terms.Count(Attracts), Math.Round(members.Sum(member => member.AttractShare * member.Terms)));
        Assert.Equal(
            terms.Max(term => (double?)double.CreateSaturating(Dearest(term, _ => true))), members.Max(member => (double?)member.Highest));
        Assert.DoesNotContain(report.Findings, finding => finding.Exception is not null);
    }
}

public class RandomSByteLabelers() : RandomDeclarationTests<sbyte>("sbyte", 1);

public class RandomByteLabelers() : RandomDeclarationTests<byte>("byte", 2);

public class RandomShortLabelers() : RandomDeclarationTests<short>("short", 3);

public class RandomUShortLabelers() : RandomDeclarationTests<ushort>("ushort", 4);

public class RandomIntLabelers() : RandomDeclarationTests<int>("int", 5);

public class RandomUIntLabelers() : RandomDeclarationTests<uint>("uint", 6);

public class RandomLongLabelers() : RandomDeclarationTests<long>("long", 7);

public class RandomULongLabelers() : RandomDeclarationTests<ulong>("ulong", 8);

public class RandomNIntLabelers() : RandomDeclarationTests<nint>("nint", 9);

public class RandomNUIntLabelers() : RandomDeclarationTests<nuint>("nuint", 10);

public class RandomFloatLabelers() : RandomDeclarationTests<float>("float", 11);

public class RandomDoubleLabelers() : RandomDeclarationTests<double>("double", 12);
