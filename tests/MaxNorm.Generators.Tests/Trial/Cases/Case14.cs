// Split touching tablets on a conveyor belt.
namespace Case14;

[GridLabeler(Neighborhood.Four, EvenTies = true)]
partial class Tablets(int[] toBelt, short[] centers)
{
    [Mask] bool OnTablet(Cell p) => toBelt[p.Index] != 0;

    [Seed] short? Center(Cell p) => centers[p.Index] is > 0 and var id ? id : null;

    [Pairwise] int Neck(Cell p, Cell q, bool differ) => differ ? Math.Min(toBelt[p.Index], toBelt[q.Index]) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Touching(columns: 6, rows: 3, radius: 11);
        var labeler = new Tablets(scene.Distance(i => scene.Truth[i] == 0), scene.Marks(k => (short)k));
        var size = new GridSize(scene.Width, scene.Height);
        var tablets = new short[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, tablets);
        return scene.Score(tablets, k => (short)k);
    }
}
