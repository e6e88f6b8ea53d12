using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Keeps a tile's keys from the preparation of even ties until the tile is reduced, so that the cost members are asked only
/// once. It takes no memory, since the keys lie where the tile's deciders will. That leaves a byte for each, so it serves a tile
/// whose costs are among 255 evenly spaced values, as those of 8-bit pictures are, and whose terms all attract.
/// </summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static class KeyStash<TKey>
    where TKey : unmanaged
{
    /// <summary>Asks about a tile's window, and stashes the keys of the tile's own terms if they fit.</summary>
    /// <param name="members">Fills <paramref name="terms"/>.</param>
    /// <param name="terms">The window's planes.</param>
    /// <param name="window">The window, with the cells that the tile owns.</param>
    /// <param name="summary">The tile's.</param>
    /// <param name="scratch">A byte for each of the window's cells.</param>
    public static void AskAndSave(
        scoped in MemberSweep members, in TermPlanes terms, in Region window, in Summary summary, UncheckedSpan<byte> scratch)
    {
        Bottleneck own = default;
        members.AskMarks();
        for (int plane = 0; plane < terms.Count; plane++)
        {
            members.AskPlane<TKey>(plane);
            if (terms.Bottleneck.Exists) own.Offer(FirstOwnTermPaying(terms.Bottleneck.Key, terms, window, plane));
        }

        // If only another tile's term pays the window's bottleneck, this tile's own is not known, and an edit may need it.
        KeyRange range = KeyRange.Of(terms.Keys<TKey>(), terms.Count * terms.Stride);
        summary.Head.HasStash = !terms.HasRepelling && own.Key == terms.Bottleneck.Key && range.FitsByte;
        if (!summary.Head.HasStash) return;

        summary.Head.Bottleneck = own;
        summary.Head.StashRange = range;
        for (int plane = 0; plane < terms.Count; plane++)
        {
            KeyCodes<TKey>.Narrow(terms.Keys<TKey>().From(plane * terms.Stride), range, scratch, terms.PaddedCells);
            CopyOwnCells(window, scratch, summary.Stash.From(plane * (nint)window.OwnCells), isSaving: true);
        }
    }

    /// <summary>Leaves a tile's planes as asking the cost members would.</summary>
    public static void Load(ref TermPlanes terms, in Summary summary)
    {
        // No cheaper costs are needed, so their plane is free.
        UncheckedSpan<byte> codes = terms.RawKeysIfSame;
        codes.Clear(0, terms.PaddedCells);
        for (int plane = 0; plane < terms.Count; plane++)
        {
            UncheckedSpan<TKey> keys = terms.Keys<TKey>().From(plane * terms.Stride);
            CopyOwnCells(terms.Region, codes, summary.Stash.From(plane * (nint)terms.Region.OwnCells), isSaving: false);
            KeyCodes<TKey>.Widen(codes, summary.Head.StashRange, keys, terms.PaddedCells);
            keys.Clear(terms.PaddedCells, terms.Gap);
        }

        terms.Repels.Clear(0, terms.Count * terms.Stride / LaneBits.Word);
        terms.Bottleneck = summary.Head.Bottleneck;
    }

    /// <summary>Looks in the plane that was asked last. Usually all terms pay the same, and the search ends at once.</summary>
    private static Bottleneck FirstOwnTermPaying(ulong key, in TermPlanes terms, in Region window, int plane)
    {
        UncheckedSpan<TKey> paid = terms.KeysIfSame<TKey>();
        for (long z = window.Z.OwnStart; z < window.Z.OwnEnd; z++)
        {
            for (long y = window.Y.OwnStart; y < window.Y.OwnEnd; y++)
            {
                nint first = (nint)window.CellAt(window.X.OwnStart, y, z);
                for (nint cell = first, end = first + (nint)window.X.OwnLength; cell < end; cell++)
                {
                    if (Unsigned.Widen(paid[cell]) == key)
                        return new Bottleneck(key, window.GridIndexOf(cell, terms.Size), plane + terms.FirstSlot);
                }
            }
        }

        return default;
    }

    [MethodImpl(Compile.Hot)]
    private static void CopyOwnCells(in Region region, UncheckedSpan<byte> codes, UncheckedSpan<byte> stash, bool isSaving)
    {
        int length = (int)region.X.OwnLength;
        for (long z = region.Z.OwnStart; z < region.Z.OwnEnd; z++)
        {
            for (long y = region.Y.OwnStart; y < region.Y.OwnEnd; y++, stash = stash.From(length))
            {
                Span<byte> row = codes.AsSpan((nint)region.CellAt(region.X.OwnStart, y, z), length);
                if (isSaving) row.CopyTo(stash.AsSpan(0, length));
                else stash.AsSpan(0, length).CopyTo(row);
            }
        }
    }
}
