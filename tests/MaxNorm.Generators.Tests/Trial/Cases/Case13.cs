// Turn a network's affinities into plant cells in a confocal stack.
namespace Case13;

[GridLabeler(Neighborhood.Six, Partition = true)]
partial class PlantCells(float[][] near, float[][] far)
{
    static int Axis(Cell p, Cell q) => q.X != p.X ? 0 : q.Y != p.Y ? 1 : 2;

    [Pairwise] float Join(Cell p, Cell q, bool differ) => differ ? near[Axis(p, q)][p.Index] : 0;

    [Pairwise(4, 0, 0), Pairwise(0, 4, 0), Pairwise(0, 0, 2)]
    float Part(Cell p, Cell q, bool differ)
    {
        if (differ || p.X % 2 != 0 || p.Y % 2 != 0) return 0;
        return 1 - far[Axis(p, q)][p.Index];
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(40, 36, 10, seed: 25, depth: 20);
        float[][] near = [scene.Affinity(1, 0, 0, 0.1, 1), scene.Affinity(0, 1, 0, 0.1, 2), scene.Affinity(0, 0, 1, 0.1, 3)];
        float[][] far = [scene.Affinity(4, 0, 0, 0.1, 4), scene.Affinity(0, 4, 0, 0.1, 5), scene.Affinity(0, 0, 2, 0.1, 6)];
        var labeler = new PlantCells(near, far);
        var size = new GridSize(40, 36, 20);
        var cells = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, cells);
        return scene.Match(cells);
    }
}
