// Choose the seam between two overlapping aerial photographs.
namespace Case19;

[GridLabeler(Neighborhood.Four)]
partial class Seam(byte[] west, byte[] east, int width)
{
    [Seed] bool? UseEast(Cell p) => p.X == 0 ? false : p.X == width - 1 ? true : null;

    int Mismatch(Cell p) => Math.Abs(west[p.Index] - east[p.Index]);

    [Pairwise] int Visible(Cell p, Cell q, bool differ) => differ ? Mismatch(p) + Mismatch(q) : 0;
}

static class Job
{
    public static double Run()
    {
        // The photographs agree along a winding road, and differ more and more to either side of it.
        var scene = Scenes.Draw(80, 130, (x, y) => x > 40 + 16 * Math.Sin(y / 17.0) ? 1 : 0);
        int[] toRoad = scene.Distance(scene.OnOutline);
        var fields = Scenes.Mosaic(80, 130, 12, seed: 29);
        byte[] west = fields.Bytes(k => 60 + 8 * k, noise: 2), again = fields.Bytes(k => 60 + 8 * k, noise: 2, seed: 2);
        byte[] east = scene.Map(i => (byte)(again[i] + Math.Min(60, 8 * toRoad[i])));
        var labeler = new Seam(west, east, 80);
        var size = new GridSize(80, 130);
        var useEast = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, useEast);
        return scene.Score(useEast, k => k == 1);
    }
}
