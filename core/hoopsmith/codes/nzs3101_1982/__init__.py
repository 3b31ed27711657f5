"""NZS 3101:1982, superseded, as Park (1986) and Watson (1989) set it out. The standard itself was not consulted."""

from hoopsmith.codes.edition import Edition
from hoopsmith.codes.nzs3101_1982.column import check_section, design_column
from hoopsmith.codes.nzs3101_1982.strength import BLOCK, BLOCK_TEXT, section_strength

NZS3101_1982 = Edition(
    "nzs3101-1982", "NZS 3101:1982 (superseded)", BLOCK, BLOCK_TEXT, section_strength, check_section, design_column
)
