using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace MaxNorm.ReleasedConsumer;

/// <summary>Solves in every released way, checks the answers, and prints them for comparison between libraries.</summary>
internal static class Trial<T>
    where T : unmanaged, INumber<T>
{
    private const int BruteForceCells = 12;

    public static void Run<TLabeler>(Func<Dice, TLabeler> make, GridSize size, Func<TLabeler, bool[], LabelingResult<T>>? solveOnStack = null)
        where TLabeler : ILabeler<T>
    {
        Require(TLabeler.WorkspaceBytes(size) > 0);
        using GridWorkspace workspace = TLabeler.CreateWorkspace(size);
        for (int seed = 1; seed <= (size.CellCount <= BruteForceCells ? 12 : 3); seed++)
        {
            TLabeler labeler = make(new Dice(seed, Range: seed % 2 == 0 ? 4 : 1_000_000, IsPlanted: seed % 3 == 0));
            bool[] labels = new bool[size.CellCount];
            LabelingResult<T> result = labeler.Solve(size, labels, CancellationToken.None);
            string digest = Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(labels.AsSpan())));
            Console.WriteLine($"{typeof(TLabeler).Name}, {size}, seed {seed}: {result.Cost} at the {result.Bottleneck}, labels {digest}");

            Require(labeler.Define().Measure(size, labels) == (result.Cost, result.Bottleneck?.First, result.Bottleneck?.Second));
            Require(size.CellCount > BruteForceCells || labeler.Define().BruteForce(size).SequenceEqual(labels));

            LabelingProblem<T> problem = labeler.ToProblem(size);
            Require(Certificate.For(problem, labels).IsOptimal);
            Require(Repeats(again => IncrementalSolver.Solve(problem, again)));
            Require(solveOnStack is null || Repeats(again => solveOnStack(labeler, again)));

            var progress = new Shares();
            Require(IsCancelled(() => labeler.Solve(workspace, labels, null, new CancellationToken(canceled: true))));
            Require(Repeats(again => labeler.Solve(workspace, again, progress, CancellationToken.None)));
            Require(progress is [.., 1] && progress.SequenceEqual(progress.Order()));

            bool Repeats(Func<bool[], LabelingResult<T>> solve)
            {
                bool[] again = [.. labels.Select(label => !label)];
                return solve(again) == result && again.SequenceEqual(labels);
            }
        }
    }

    private static bool IsCancelled(Action solve)
    {
        try
        {
            solve();
            return false;
        }
        catch (OperationCanceledException)
        {
            return true;
        }
    }

    private static void Require(bool holds, [CallerArgumentExpression(nameof(holds))] string? claim = null)
    {
        if (!holds)
            throw new InvalidOperationException($"This does not hold: {claim}");
    }

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
