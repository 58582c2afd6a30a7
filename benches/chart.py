"""Draws the speed ratios as an SVG bar chart, on a logarithmic axis."""
import math
from typing import Optional

WIDTH, LEFT, RIGHT, TOP, BAR, GAP = 780, 290, 60, 78, 13, 11
TICKS = (0.5, 1, 2, 4, 8, 16)
BINARY, PASTED, SLOWER = "#1f6fb2", "#8fbfe0", "#c2452d"


def x_of(ratio: float) -> float:
    share = math.log(ratio / TICKS[0], TICKS[-1] / TICKS[0])
    return LEFT + (WIDTH - LEFT - RIGHT) * min(1, max(0, share))


def text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{words}</text>'


def box(x: float, y: float, width: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{max(1, width):.0f}" height="{BAR - 1}" fill="{colour}"/>'


def draw(rows: list[tuple[str, float, Optional[float]]]) -> str:
    """Each row is a label, the binary's ratio, and the pasted snippet's if it has one."""
    bars, y = [], TOP
    for label, binary, pasted in rows:
        series = [(binary, BINARY)] + ([(pasted, PASTED)] if pasted else [])
        bars.append(text(LEFT - 10, y + BAR * len(series) / 2 + 4, label, 'text-anchor="end"'))
        for ratio, colour in series:
            start, end = sorted((x_of(1), x_of(ratio)))
            bars += [box(start, y, end - start, colour if ratio >= 1 else SLOWER), text(end + 5, y + 10, f"{ratio:.2f}×")]
            y += BAR
        y += GAP
    frame = [text(20, 26, "Times faster than the fastest peer, on one thread", 'font-size="16" font-weight="bold"')]
    for x, colour, words in ((20, BINARY, "binary"), (110, PASTED, "pasted snippet"), (250, SLOWER, "slower than the peer")):
        frame += [box(x, 42, BAR, colour), text(x + BAR + 6, 52, words)]
    for tick in TICKS:
        x = x_of(tick)
        frame.append(f'<path d="M{x:.0f} {TOP - 8}V{y}" stroke="{"#444" if tick == 1 else "#e2e2e2"}"/>')
        frame.append(text(x, y + 16, f"{tick}×", 'text-anchor="middle"'))
    head = f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{y + 30}" font-family="sans-serif" font-size="12">'
    return "\n".join([head, '<rect width="100%" height="100%" fill="white"/>', *frame, *bars, "</svg>\n"])
