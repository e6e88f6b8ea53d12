// Segment the cells of a corneal endothelium from their centers.
namespace Case34;

[GridLabeler(Neighborhood.Four, EvenTies = true)]
partial class Endothelium
{
    readonly byte[] walls;
    readonly ushort[] centers;

    public Endothelium(byte[] walls, ushort[] centers)
    {
        this.walls = walls;
        this.centers = centers;
    }

    [Seed] ushort? Center(Cell p) => centers[p.Index];

    [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 511 - walls[p.Index] - walls[q.Index] : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(120, 96, 28, seed: 38);
        byte[] walls = [.. scene.Walls(noise: 0.04).Select(v => (byte)(255 * v))];
        var labeler = new Endothelium(walls, scene.Marks(k => (ushort)k));
        var size = new GridSize(120, 96);
        var cells = new ushort[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, cells);
        return scene.Score(cells, k => (ushort)k);
    }
}
