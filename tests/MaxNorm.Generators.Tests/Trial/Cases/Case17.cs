// Binarize a scanned receipt.
namespace Case17;

[GridLabeler(Neighborhood.Four)]
partial class Receipt
{
    public required byte[][] Rows { get; init; }
    public int Threshold { get; init; } = 128;

    [Unary]
    int Ink(Cell p, bool ink)
    {
        int value = Rows[p.Y][p.X];
        return ink == value < Threshold ? 0 : Math.Abs(value - Threshold);
    }

    [Pairwise] static ReadOnlySpan<int> Despeckle => [0, 14, 14, 0];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Text(91, 144, seed: 5);
        var labeler = new Receipt { Rows = scene.Rows(scene.Bytes(k => k == 1 ? 60 : 210, noise: 18)), Threshold = 135 };
        var size = new GridSize(labeler.Rows[0].Length, labeler.Rows.Length);
        var ink = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, ink);
        return scene.Score(ink, k => k == 1);
    }
}
