using System.Numerics;
using System.Runtime.CompilerServices;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>
/// The usual fast watershed, after Meyer: regions grow from their markers, always across the faintest contrast, and a cell is
/// queued once. It allocates nothing. Its sides must be powers of two, which spares it every division.
/// </summary>
internal sealed class Flood(MarkedScene scene)
{
    private const int Contrasts = 256;

    private readonly byte[] gray = scene.Gray;

    // Each contrast has a queue, as a linked list behind a head node that follows the cells.
    private readonly int[] behind = new int[scene.Gray.Length + Contrasts];
    private readonly int[] lasts = new int[Contrasts];
    private int faintest;

    public void Solve(int[] regions)
    {
        int cells = gray.Length, width = scene.Size.Width, slice = width * scene.Size.Height;
        ArgumentOutOfRangeException.ThrowIfEqual(BitOperations.IsPow2(slice), false);
        scene.Markers.CopyTo(regions, 0);
        for (int contrast = 0; contrast < Contrasts; contrast++)
            lasts[contrast] = cells + contrast;
        for (int cell = 0; regions.AsSpan(cell).IndexOfAnyExcept(0) is >= 0 and int gap; cell += gap + 1)
            Queue(cell + gap, contrast: 0);

        for (faintest = 0; faintest < Contrasts;)
        {
            int head = cells + faintest, cell = behind[head];
            if (lasts[faintest] == head)
            {
                faintest++;
                continue;
            }

            if (lasts[faintest] == cell) lasts[faintest] = head;
            else behind[head] = behind[cell];

            int column = cell & (width - 1), inSlice = cell & (slice - 1), region = regions[cell], brightness = gray[cell];
            if (column > 0) Claim(regions, cell - 1, region, brightness);
            if (column < width - 1) Claim(regions, cell + 1, region, brightness);
            if (inSlice >= width) Claim(regions, cell - width, region, brightness);
            if (inSlice < slice - width) Claim(regions, cell + width, region, brightness);
            if (cell >= slice) Claim(regions, cell - slice, region, brightness);
            if (cell < cells - slice) Claim(regions, cell + slice, region, brightness);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Claim(int[] regions, int cell, int region, int from)
    {
        if (regions[cell] != 0)
            return;

        regions[cell] = region;
        int contrast = Math.Abs(gray[cell] - from);
        Queue(cell, contrast);
        faintest = Math.Min(faintest, contrast);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Queue(int cell, int contrast) => lasts[contrast] = behind[lasts[contrast]] = cell;
}
