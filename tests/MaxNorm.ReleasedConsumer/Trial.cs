using System.Numerics;
using static MaxNorm.ReleasedConsumer.Claims;

namespace MaxNorm.ReleasedConsumer;

/// <summary>Solves in every way that 1.0.0 has, checks the answers, and prints them for comparison between libraries.</summary>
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
            string digest = Digest(labels);
            Console.WriteLine($"{typeof(TLabeler).Name}, {size}, seed {seed}: {result.Cost} at the {result.Bottleneck}, labels {digest}");

            Require(labeler.Define().Measure(size, labels) == (result.Cost, result.Bottleneck?.First, result.Bottleneck?.Second));
            Require(size.CellCount > BruteForceCells || labeler.Define().BruteForce(size).SequenceEqual(labels));

            LabelingProblem<T> problem = labeler.ToProblem(size);
            Require(Certificate.For(problem, labels).IsOptimal);
            Require(Repeats(again => IncrementalSolver.Solve(problem, again)));
            Require(solveOnStack is null || Repeats(again => solveOnStack(labeler, again)));

            var progress = new ProgressLog();
            Require(IsCancelled(() => labeler.Solve(workspace, labels, null, new CancellationToken(canceled: true))));
            Require(Repeats(again => labeler.Solve(workspace, again, progress, CancellationToken.None)));
            Require(progress.RisesToOne);

            bool Repeats(Func<bool[], LabelingResult<T>> solve)
            {
                bool[] again = [.. labels.Select(label => !label)];
                return solve(again) == result && again.SequenceEqual(labels);
            }
        }
    }
}
