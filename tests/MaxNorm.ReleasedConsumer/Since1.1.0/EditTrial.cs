using static MaxNorm.ReleasedConsumer.Claims;

namespace MaxNorm.ReleasedConsumer;

/// <summary>The arguments of a solve after an edit.</summary>
internal sealed record Edit<TLabel>(
    Drawing Drawing, GridWorkspace Workspace, TLabel[] Labels, GridBox Box, IProgress<double> Progress, CancellationToken Token);

/// <summary>
/// Solves after strokes, with and without threads, and holds each answer to a fresh solve's. It prints the answers for
/// comparison between libraries. A <c>ref struct</c> cannot be stored, so the delegates make the labeler anew for each solve.
/// </summary>
internal static class EditTrial<TLabel, T>
    where TLabel : unmanaged
{
    public static void Run(
        string name,
        GridSize size,
        Func<GridSize, int, GridWorkspace> createWorkspace,
        Func<Drawing, TLabel[], LabelingResult<T>> solveAfresh,
        Func<Edit<TLabel>, LabelingResult<T>> solveAfterEdit,
        int strokes = 3)
    {
        var drawing = new Drawing(size);
        using GridWorkspace alone = createWorkspace(size, 1), threaded = createWorkspace(size, 3);
        for (int stroke = 1; stroke <= strokes; stroke++)
        {
            GridBox box = drawing.Stroke();
            var expected = new TLabel[size.CellCount];
            LabelingResult<T> result = solveAfresh(drawing, expected);
            string digest = Digest(expected);
            Console.WriteLine($"{name}, {size}, stroke {stroke}: {result.Cost} at the {result.Bottleneck}, labels {digest}");
            Require(expected.Distinct().Skip(1).Any());

            foreach (GridWorkspace workspace in (GridWorkspace[])[alone, threaded])
            {
                var progress = new ProgressLog();
                var edit = new Edit<TLabel>(drawing, workspace, new TLabel[size.CellCount], box, progress, CancellationToken.None);
                Require(solveAfterEdit(edit) == result && Digest(edit.Labels) == digest);
                Require(progress.RisesToOne);
                if (stroke == strokes)
                    Require(IsCancelled(() => solveAfterEdit(edit with { Token = new CancellationToken(canceled: true) })));
            }
        }
    }
}
